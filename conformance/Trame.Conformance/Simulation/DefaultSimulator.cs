using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Privacy;

namespace Trame.Conformance.Simulation;

/// <summary>
/// A device for a spec that has no C#. It has no state of its own: it answers as the scenario does that best matches the last requests,
/// and otherwise from the examples. If the spec has no commands, it sends the examples of the device's frames in turn.
/// </summary>
internal sealed class DefaultSimulator : ISimulator
{
    private const int RememberedRequests = 64;

    private readonly ConfiguredProtocol _spec;
    private readonly TimeProvider _time;
    private readonly AnswerBook _book;
    private readonly Secrets _secrets;
    private readonly List<List<RehearsedExchange>> _scripts;
    private readonly List<byte[]> _talk;
    private readonly List<ByteString> _history = [];

    private DefaultSimulator(ConfiguredProtocol spec, TimeProvider time)
    {
        _spec = spec;
        _time = time;
        _book = new AnswerBook(spec.Protocol);
        _secrets = new Secrets(spec.Settings);
        _scripts = [.. spec.Descriptor.Scenarios.SelectMany(Rehearse)];
        _talk = [.. TalkedValues().Select(Samples.TryEncode).OfType<byte[]>()];
    }

    public event Action<string>? Displayed;

    /// <summary>The protocol's own simulator, or else this one.</summary>
    /// <exception cref="FormatException">The settings describe no device that can be simulated.</exception>
    public static ISimulator UnlessProtocolHasOne(ConfiguredProtocol spec, TimeProvider time) =>
        spec.Protocol.CreateSimulator(spec.Settings, time) ?? new DefaultSimulator(spec, time);

    public IProcedure OpenPort()
    {
        var port = new SimulatorPort(_spec, _time, AnsweredBytes(), _talk, Answer);
        return _spec.Descriptor.TrailersFrom(Sender.Host) is [var trailer, ..] ? new TrailerGuard(port, trailer, _time) : port;
    }

    /// <summary>A scenario may send bytes that are no frame, and still expect something back.</summary>
    private IEnumerable<ByteString> AnsweredBytes()
    {
        IEnumerable<RehearsedExchange> all = _scripts.SelectMany(script => script);
        IEnumerable<RehearsedExchange> answered = all.Where(exchange => exchange.Reply.Count > 0 && exchange.Sent.Length > 0);
        return answered.Select(exchange => exchange.Sent).Distinct();
    }

    private IEnumerable<MessageValue> TalkedValues()
    {
        List<TypeDescriptor> frames = Samples.TalkerFrames(_spec.Descriptor);
        IEnumerable<ExampleDescriptor> examples = _spec.Descriptor.Examples.Where(example => frames.Contains(example.Type));
        List<MessageValue> shown = [.. examples.SelectMany(Samples.ValuesOf)];
        return shown.Count > 0 ? shown : frames.Select(_book.Samples.Of).OfType<MessageValue>();
    }

    private List<List<RehearsedExchange>> Rehearse(ScenarioDescriptor scenario)
    {
        var scripts = new List<List<RehearsedExchange>>();
        try
        {
            foreach (Dictionary<string, object?> variables in new ScenarioHeader(_spec, scenario).Combinations())
            {
                var rehearsal = new Rehearsal(_spec, _book);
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

    private byte[] Answer(ByteString sent, ByteString? request)
    {
        RehearsedExchange? rehearsed = BestExchangeFor(sent);
        _history.Add(sent);
        _history.RemoveRange(0, Math.Max(0, _history.Count - RememberedRequests));
        if (request is not null && _spec.Protocol.Identify(request.Value) is { } command)
        {
            Displayed?.Invoke(command.Name);
        }

        if (rehearsed is not null)
        {
            return [.. rehearsed.Reply];
        }

        return request is null ? [] : AnswerFromExamples(request.Value);
    }

    private byte[] AnswerFromExamples(ByteString request)
    {
        try
        {
            return _book.ReplyTo(request) is { } reply ? new Carriage(_spec.Descriptor.AnswerCarrier, _spec.Settings).Wrap(reply) : [];
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            Displayed?.Invoke(_secrets.Mask($"no answer: {misfit.Message}"));
            return [];
        }
    }
}
