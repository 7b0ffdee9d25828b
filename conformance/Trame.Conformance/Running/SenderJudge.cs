using Trame.Descriptors;
using Trame.Framing;
using Trame.Links;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Running;

/// <summary>Judges a sender by what it brings to a listener: every byte must be part of a frame of the spec.</summary>
internal sealed class SenderJudge(ConformanceSuite suite, RunOptions options)
{
    /// <summary>How many frames, and how many malformed ones, a report shows.</summary>
    private const int Shown = 50;

    private readonly List<TypeDescriptor> _frames = [.. suite.Descriptor.Types.Where(type => type.IsFrame)];
    private readonly Censor _censor = new(suite);
    private readonly CaptureMask _mask = new(suite.Protocol);
    private readonly SuiteReport _report = new(suite);
    private readonly SortedDictionary<string, SortedSet<string>> _membersSeen = new(StringComparer.Ordinal);
    private readonly List<DialogueLine> _heard = [];
    private long _good;
    private long _malformed;

    private string Clause => _frames.Select(frame => frame.Clause).Select(VisibleText.Of).FirstOrDefault() ?? "";

    public async Task<SuiteReport> ListenAsync(ILinkListener listener, TimeSpan duration, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        stop.CancelAfter(duration);
        long start = TimeProvider.System.GetTimestamp();
        var decoder = new FrameSet(_frames, suite.Descriptor.Fill);
        try
        {
            await foreach (
                FrameEvent<MessageValue> heard in FrameListener
                    .ReadAllAsync(listener, link => FrameReader.Create(link, decoder), stop.Token)
                    .ConfigureAwait(false)
            )
            {
                Take(heard, TimeProvider.System.GetElapsedTime(start));
            }
        }
        catch (LinkException lost)
        {
            (_report.StoppedBecause, _report.IsLinkLost) = ($"the link was lost: {VisibleText.Of(lost.Message.TrimEnd('.'))}", true);
        }

        _report.StoppedBecause ??=
            cancellationToken.IsCancellationRequested ? SuiteRunner.Interrupted
            : _good + _malformed == 0 ? "nothing was heard"
            : null;
        Publish(Summary() with { Duration = TimeProvider.System.GetElapsedTime(start) });
        return _report;
    }

    private void Take(FrameEvent<MessageValue> heard, TimeSpan time)
    {
        if (heard.IsFrame)
        {
            _censor.Secrets.Learn(heard.Frame);
            foreach (
                (FieldDescriptor field, object? value) in heard
                    .Frame.Type.Fields.Zip(heard.Frame.Values)
                    .Where(pair => pair.Second is EnumMember && pair.First.Enum?.IsOpen == false)
            )
            {
                (
                    _membersSeen.TryGetValue(field.Name, out SortedSet<string>? seen)
                        ? seen
                        : _membersSeen[field.Name] = new(StringComparer.Ordinal)
                ).Add($"{value}");
            }

            if (++_good <= Shown)
            {
                _heard.Add(new(Direction.Received, time, _censor.Mask(_mask.Apply(heard.Frame).ToString())));
            }
        }
        else if (++_malformed <= Shown)
        {
            var entry = new Tapped(Direction.Received, time) { IsWithheld = _mask.HidesNoise };
            entry.Bytes.AddRange(heard.Bytes.Span);
            IReadOnlyList<DialogueLine> bytes = _censor.Render([entry]);
            DecodeResult error = _mask.HidesNoise ? heard.Error.Concealed() : heard.Error;
            string found = $"{error.Found} in {string.Concat(bytes.Select(line => line.Text))}";
            var failure = new Failure(error.Clause ?? Clause, null, $"{error.Field}: {error.Expected}", found);
            string name = FormattableString.Invariant($"malformed.{_malformed}");
            const string Title = "Every byte that is sent is part of a well-formed frame.";
            var malformed = new ConformanceCase(suite.Descriptor, failure.Clause, name, Title);
            string reason = _censor.Mask($"expected {failure.Expected}, found {failure.Actual}");
            Publish(new(malformed, Verdict.Fail, reason) { Failure = _censor.Mask(failure), Lines = new(bytes) });
        }
    }

    private CaseResult Summary()
    {
        var heard = new ConformanceCase(suite.Descriptor, Clause, "frames_heard", "The sender sends well-formed frames, and nothing else.");
        string counts = FormattableString.Invariant($"{_good} well formed and {_malformed} malformed");
        CaseResult result =
            _malformed > 0
                ? new(heard, Verdict.Fail, $"expected only well-formed frames, found {counts}")
                {
                    Failure = new(Clause, null, "only well-formed frames", counts),
                }
            : _good > 0 ? new(heard, Verdict.Pass)
            : new(heard, _report.IsLinkLost ? Verdict.Error : Verdict.Inconclusive, _report.StoppedBecause ?? "");
        return result with
        {
            Notes =
            [
                $"frames heard: {counts}",
                .. _membersSeen.Select(field => $"values of {field.Key} that were heard: {string.Join(", ", field.Value)}"),
            ],
            Lines = new(_heard),
        };
    }

    private void Publish(CaseResult result)
    {
        _report.Cases.Add(result with { KnownFailure = options.Profile?.ReasonToFail(result.Case.Id) });
        options.OnResult?.Invoke(_report.Cases[^1]);
    }
}
