using Trame.Conformance.Sampling;
using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Simulation;

/// <summary>Finds, among a spec's scenarios, the exchange that best matches the last requests.</summary>
internal sealed class ScriptBook(ConfiguredProtocol spec, AnswerBook answers)
{
    private const int RememberedRequests = 64;

    private readonly List<List<RehearsedExchange>> _scripts =
    [
        .. spec.Descriptor.Scenarios.SelectMany(scenario => Rehearse(spec, answers, scenario)),
    ];
    private readonly List<ByteString> _history = [];

    /// <summary>A scenario may send bytes that are no frame, and still expect something back.</summary>
    public IEnumerable<ByteString> AnsweredBytes
    {
        get
        {
            IEnumerable<RehearsedExchange> all = _scripts.SelectMany(script => script);
            IEnumerable<RehearsedExchange> answered = all.Where(exchange => exchange.Reply.Count > 0 && exchange.Sent.Length > 0);
            return answered.Select(exchange => exchange.Sent).Distinct();
        }
    }

    /// <summary>Notes that some bytes were sent, and gives their exchange if a scenario has one.</summary>
    public RehearsedExchange? Follow(ByteString sent)
    {
        RehearsedExchange? rehearsed = BestExchangeFor(sent);
        _history.Add(sent);
        _history.RemoveRange(0, Math.Max(0, _history.Count - RememberedRequests));
        return rehearsed;
    }

    private static List<List<RehearsedExchange>> Rehearse(ConfiguredProtocol spec, AnswerBook answers, ScenarioDescriptor scenario)
    {
        var scripts = new List<List<RehearsedExchange>>();
        try
        {
            foreach (Dictionary<string, object?> variables in new ScenarioHeader(spec, scenario).Combinations())
            {
                var rehearsal = new Rehearsal(spec, answers);
                scripts.Add(rehearsal.Exchanges);
                rehearsal.Play(scenario.Body, variables);
            }
        }
        catch (CaseEndedException)
        {
            // The exchanges up to here still serve. The case itself says what is wrong when it runs.
        }

        return scripts;
    }

    /// <summary>Of the exchanges that start with these bytes, the one whose script best agrees with what was sent before.</summary>
    private RehearsedExchange? BestExchangeFor(ByteString sent)
    {
        RehearsedExchange? best = null;
        (bool IsFromStart, int Common) bestScore = default;
        foreach (List<RehearsedExchange> script in _scripts)
        {
            foreach (int index in Enumerable.Range(0, script.Count).Where(index => script[index].Sent == sent))
            {
                // A script that has been followed from its start beats any longer stretch from the middle of another.
                int common = CommonWithHistory(script, index);
                (bool IsFromStart, int Common) score = (common == index, common);
                if (best is null || score.CompareTo(bestScore) > 0)
                {
                    best = script[index];
                    bestScore = score;
                }
            }
        }

        return best;
    }

    /// <summary>How many of the exchanges just before an index were also the last to be sent.</summary>
    private int CommonWithHistory(List<RehearsedExchange> script, int index)
    {
        int most = Math.Min(index, _history.Count);
        int common = 0;
        while (common < most && script[index - 1 - common].Sent == _history[^(common + 1)])
        {
            common++;
        }

        return common;
    }
}
