using System.Diagnostics;
using Trame.Commands;
using Trame.Conformance.Diagnosis;
using Trame.Conformance.Privacy;
using Trame.Conformance.Results;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Framing;
using Trame.Links;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Running.AsListener;

/// <summary>Judges a sender by what it brings to a listener: every byte must be part of a frame of the spec. It sends nothing.</summary>
internal sealed class SenderJudge(ConfiguredProtocol spec, RunOptions options)
{
    /// <summary>How many frames, and how many malformed ones, a report shows.</summary>
    private const int MostShown = 50;

    private readonly List<TypeDescriptor> _frames = [.. spec.Descriptor.Types.Where(type => type.IsFrame)];
    private readonly Censor _censor = new(spec, underTest: Sender.Device);
    private readonly CaptureMask _mask = new(spec.Protocol);
    private readonly SuiteResults _results = new(spec, options.Profile);
    private readonly SortedDictionary<string, SortedSet<string>> _membersHeard = new(StringComparer.Ordinal);
    private readonly List<DialogueLine> _heard = [];
    private long _wellFormed;
    private long _malformed;

    private string Clause => VisibleText.Of(_frames.FirstOrDefault()?.Clause ?? "");

    public async Task<SuiteResults> ListenAsync(ILinkListener listener, TimeSpan duration, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        stop.CancelAfter(duration);
        var clock = Stopwatch.StartNew();
        try
        {
            await HearAllAsync(listener, clock, stop.Token).ConfigureAwait(false);
        }
        catch (LinkException lost)
        {
            _results.StopForLostLink(Reasons.Because(Reasons.LinkLost, lost));
        }

        if (cancellationToken.IsCancellationRequested)
        {
            _results.Stop(Reasons.Interrupted.With());
        }
        else if (_wellFormed + _malformed == 0)
        {
            _results.Stop(Reasons.NothingHeard.With());
        }

        Publish(Summary() with { Duration = clock.Elapsed });
        return _results;
    }

    private async Task HearAllAsync(ILinkListener listener, Stopwatch clock, CancellationToken stop)
    {
        var decoder = new FrameSet(_frames, spec.Descriptor.Fill);
        IAsyncEnumerable<FrameEvent<MessageValue>> events = FrameListener.ReadAllAsync(
            listener,
            link => FrameReader.Create(link, decoder),
            stop
        );
        await foreach (FrameEvent<MessageValue> heard in events.ConfigureAwait(false))
        {
            if (heard.IsFrame)
            {
                TakeFrame(heard.Frame, clock.Elapsed);
            }
            else
            {
                TakeNoise(heard, clock.Elapsed);
            }
        }
    }

    private void TakeFrame(MessageValue frame, TimeSpan time)
    {
        _censor.Secrets.Learn(frame);
        foreach ((FieldDescriptor field, object? value) in frame.Type.Fields.Zip(frame.Values))
        {
            // An open enum could grow the list without end.
            if (value is EnumMember member && field.Enum?.IsOpen == false)
            {
                _membersHeard.TryAdd(field.Name, new SortedSet<string>(StringComparer.Ordinal));
                _membersHeard[field.Name].Add(member.ToString());
            }
        }

        _wellFormed++;
        if (_wellFormed <= MostShown)
        {
            string text = _censor.Mask(_mask.Apply(frame).ToString());
            _heard.Add(new DialogueLine(Direction.Received, time, text));
        }
    }

    private void TakeNoise(FrameEvent<MessageValue> noise, TimeSpan time)
    {
        _malformed++;
        if (_malformed > MostShown)
        {
            return;
        }

        var entry = new LogEntry(Direction.Received, time, noise.Bytes.Span) { IsWithheld = _mask.HidesNoise };
        IReadOnlyList<DialogueLine> lines = _censor.Render([entry]);
        Fault cause = Deviation.Of(_mask.HidesNoise ? noise.Error.Concealed() : noise.Error).Fault;
        string clause = cause.Place.Clause ?? Clause;
        Fault reason = Reasons.MalformedFrame.With(cause.ExpectedInField, cause.Found, lines[0].Text, cause).Under(clause);

        string name = FormattableString.Invariant($"malformed.{_malformed}");
        var malformed = new ConformanceCase(spec.Descriptor, clause, name, Titles.Malformed);
        Fault? diagnosis = _mask.HidesNoise ? null : new Diagnoser(spec).Explain(noise.Bytes.Span.ToArray());
        Publish(new CaseResult(malformed, Verdict.Fail, _censor.Mask(reason)) { Lines = new(lines), Diagnosis = diagnosis });
    }

    private CaseResult Summary()
    {
        var heard = new ConformanceCase(spec.Descriptor, Clause, "frames_heard", Titles.Sender);
        Phrase counts = Phrases.FrameCounts.With(_wellFormed, _malformed);
        IEnumerable<Fault> values = _membersHeard.Select(field => Remarks.ValuesHeard.With(field.Key, field.Value.ToArray()));
        (Verdict verdict, Fault? reason) = Judge(counts);
        return new CaseResult(heard, verdict, reason) { Remarks = [Remarks.FramesHeard.With(counts), .. values], Lines = new(_heard) };
    }

    private (Verdict Verdict, Fault? Reason) Judge(Phrase counts)
    {
        if (_malformed > 0)
        {
            return (Verdict.Fail, Reasons.SomeFramesMalformed.With(counts).Under(Clause));
        }

        if (_wellFormed > 0)
        {
            return (Verdict.Pass, null);
        }

        return (_results.IsLinkLost ? Verdict.Error : Verdict.Inconclusive, _results.StopReason);
    }

    private void Publish(CaseResult result)
    {
        CaseResult kept = _results.Add(result);
        options.OnResult?.Invoke(kept);
    }
}
