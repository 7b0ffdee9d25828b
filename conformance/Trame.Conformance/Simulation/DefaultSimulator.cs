using Trame.Commands;
using Trame.Conformance.Derived;
using Trame.Conformance.Running;
using Trame.Conformance.Scripting;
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

    private readonly ConformanceSuite _suite;
    private readonly TimeProvider _time;
    private readonly AnswerBook _book;
    private readonly Secrets _secrets;
    private readonly List<List<Cue>> _scripts;
    private readonly List<byte[]> _talk;
    private readonly List<ByteString> _history = [];

    public DefaultSimulator(ConformanceSuite suite, TimeProvider time)
    {
        (_suite, _time, _book, _secrets) = (suite, time, new(suite), new(suite.Settings));
        _scripts = [.. suite.Descriptor.Scenarios.SelectMany(Rehearse)];
        List<TypeDescriptor> talked = [.. TalkerCase.FramesOf(suite.Descriptor)];
        IEnumerable<MessageValue> shown = suite
            .Descriptor.Examples.Where(example => talked.Contains(example.Type))
            .SelectMany(Samples.ValuesOf);
        _talk =
        [
            .. (shown.Any() ? shown : talked.Select(_book.Samples.Of).OfType<MessageValue>()).Select(Samples.TryEncode).OfType<byte[]>(),
        ];
    }

    public event Action<string>? Displayed;

    public IProcedure OpenPort()
    {
        var port = new SimulatorPort(_suite, _time, RawCues, _talk, Answer);
        return _suite.Descriptor.TrailersFrom(Sender.Host) is [var trailer, ..] ? new TrailerGuard(port, trailer, _time) : port;
    }

    /// <summary>A scenario may send bytes that are no frame, and still expect something back.</summary>
    private IEnumerable<ByteString> RawCues =>
        _scripts.SelectMany(cues => cues).Where(cue => cue.Reply.Count > 0 && cue.Sent.Length > 0).Select(cue => cue.Sent).Distinct();

    private List<List<Cue>> Rehearse(ScenarioDescriptor scenario)
    {
        var scripts = new List<List<Cue>>();
        try
        {
            foreach (Dictionary<string, object?> variables in new ScenarioCases(_suite, scenario).Combinations())
            {
                var rehearsal = new Rehearsal(_suite, _book);
                scripts.Add(rehearsal.Cues);
                new Interpreter(rehearsal, ScriptContext.WithoutRun(_suite), new(""))
                    .RunAsync(scenario.Body, variables)
                    .GetAwaiter()
                    .GetResult();
                rehearsal.FinishAsync().GetAwaiter().GetResult();
            }
        }
        catch (CaseEndedException)
        {
            // The cues up to here still serve. The case itself says what is wrong when it runs.
        }

        return scripts;
    }

    /// <summary>The cue for what was sent whose script has the longest run of cues before it in common with what was sent before.</summary>
    private Cue? CueFor(ByteString sent) =>
        _scripts
            .SelectMany(cues => cues.Select((cue, index) => (Cue: cue, Before: cues.Take(index).Reverse())))
            .Where(candidate => candidate.Cue.Sent == sent)
            .Select(candidate =>
                (
                    candidate.Cue,
                    Common: candidate.Before.Zip(Enumerable.Reverse(_history)).TakeWhile(pair => pair.First.Sent == pair.Second).Count(),
                    Needed: candidate.Before.Count()
                )
            )
            .OrderByDescending(candidate => candidate.Common == candidate.Needed)
            .ThenByDescending(candidate => candidate.Common)
            .FirstOrDefault()
            .Cue;

    private byte[] Answer(ByteString sent, ByteString? request)
    {
        Cue? cue = CueFor(sent);
        _history.Add(sent);
        _history.RemoveRange(0, Math.Max(0, _history.Count - RememberedRequests));
        if (request is { } known && _suite.Protocol.Identify(known) is { } command)
        {
            Displayed?.Invoke(command.Name);
        }

        try
        {
            return cue is not null ? [.. cue.Reply]
                : request is { } content && _book.ReplyTo(content) is { } reply
                    ? new Carriage(_suite.Descriptor.AnswerCarrier, _suite.Settings).Wrap(reply)
                : [];
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            Displayed?.Invoke(_secrets.Mask($"no answer: {misfit.Message}"));
            return [];
        }
    }
}
