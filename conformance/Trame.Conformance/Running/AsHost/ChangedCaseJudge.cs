using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Running.AsHost;

/// <summary>
/// Judges what a recording holds for a case that Trame has changed since. The case's own rules cannot be applied to
/// another dialogue, but every recorded answer must still be a frame, and fit the command that it answers.
/// </summary>
internal sealed class ChangedCaseJudge
{
    private readonly Bench _bench;
    private readonly ReplayLink _replay;
    private readonly ConformanceCase _case;
    private readonly Citation _where;
    private readonly RequestFinder _requests;

    /// <summary>The bytes of each line.</summary>
    private readonly List<byte[]> _bytes;

    private ChangedCaseJudge(Bench bench, ReplayLink replay, ConformanceCase @case)
    {
        _bench = bench;
        _replay = replay;
        _case = @case;
        _where = new Citation(@case.Clause);
        _requests = new RequestFinder(bench.Protocol);
        _bytes = [.. replay.Lines.Select(BytesOf)];
    }

    /// <returns>Null when the settings lack a secret of the recording, which is no change of the case.</returns>
    public static async Task<CaseResult?> JudgeAsync(Bench bench, ReplayLink replay, ConformanceCase @case)
    {
        try
        {
            return await new ChangedCaseJudge(bench, replay, @case).JudgeAsync().ConfigureAwait(false);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool IsKnownAnswer(RecordedLine line) => line.Direction == Direction.Received && !LineFiller.HasWithheldBytes(line.Text);

    private byte[] BytesOf(RecordedLine line) =>
        line.Direction is Direction.Sent or Direction.Received ? _replay.Filler.Fill(line.Text).Bytes : [];

    private async Task<CaseResult> JudgeAsync()
    {
        CaseEndedException? ending = null;
        try
        {
            await AskAgainAsync().ConfigureAwait(false);
            CheckFrames();
        }
        catch (CaseEndedException found)
        {
            ending = found;
        }

        _bench.Link.Pending.Clear();
        _bench.Censor.Learn(_bench.Link.Log);
        Fault? reason = ending is null ? null : _bench.Censor.Mask(ending.Reason);
        List<DialogueLine> dialogue = [.. _replay.Lines.Select(line => line.ToDialogueLine())];
        return new CaseResult(_case, ending?.Verdict ?? Verdict.Pass, reason)
        {
            Remarks = [Remarks.CaseChanged.With()],
            Lines = new(dialogue),
            IsOfChangedCase = true,
        };
    }

    /// <summary>Puts each recorded command through today's procedure.</summary>
    private async Task AskAgainAsync()
    {
        // What the case sent then may be more than it is classed for now.
        var anyCommand = new ConformanceCase(_bench.Descriptor, _case.Clause, "recorded", _case.Heading) { Effect = Effect.Destructive };
        var session = new HostSession(_bench, anyCommand, journal: null, CancellationToken.None);
        List<ByteString?> commands = [.. Enumerable.Range(0, _bytes.Count).Select(CommandIn)];
        for (int at = 0; at < _bytes.Count; at++)
        {
            // A procedure may send something else before the command, such as a bid.
            ByteString? nextCommand = commands.Skip(at).FirstOrDefault(next => next is not null);
            if (_replay.Lines[at].Direction != Direction.Sent || nextCommand is not { } command)
            {
                continue;
            }

            _replay.Seek(at);
            _bench.Link.Pending.Clear();
            try
            {
                await session.AskAsync(command, _where).ConfigureAwait(false);
                at = Math.Max(at, _replay.Position - 1);
            }
            catch (Exception other) when (other is ReplayDifferenceException or CaseEndedException { Verdict: not Verdict.Fail })
            {
                // Where the case drove the line itself, the procedure differs from it. Its frames are still checked.
            }
        }
    }

    private ByteString? CommandIn(int line)
    {
        bool isSent = _replay.Lines[line].Direction == Direction.Sent;
        return isSent ? _requests.In(_bytes[line]).FirstOrDefault(IsAvailable)?.Content : null;
    }

    private bool IsAvailable(SentRequest request) => _bench.Protocol.Identify(request.Content)?.IsAvailable(_bench.Spec.Settings) == true;

    private void CheckFrames()
    {
        IEnumerable<byte[]> answers = _bytes.Where((_, line) => IsKnownAnswer(_replay.Lines[line]));
        ReadOnlySpan<byte> rest = answers.SelectMany(answer => answer).ToArray();
        if (rest.IsEmpty)
        {
            throw CaseEndedException.Inconclusive(Reasons.NoRecordedAnswer.With());
        }

        while (!rest.IsEmpty)
        {
            rest = rest[LengthOfNext(rest)..];
        }
    }

    private int LengthOfNext(ReadOnlySpan<byte> bytes)
    {
        ProtocolDescriptor protocol = _bench.Descriptor;
        if (protocol.Fill.Span.Contains(bytes[0]))
        {
            return 1;
        }

        // Where answers have a carrier, "done" and "refused" come inside it.
        IEnumerable<ByteString> bareOutcomes = protocol.AnswerCarrier is null ? DeviceOutput.Of(protocol).Outcomes : [];
        foreach (ByteString outcome in bareOutcomes.Concat(protocol.Delivery?.Signals ?? []))
        {
            if (bytes.StartsWith(outcome.Span))
            {
                return outcome.Length;
            }
        }

        DecodeResult result = FrameSet.TryDecodeAny(protocol.FramesFrom(Sender.Device), bytes, isFinal: true, out _);
        if (result.IsSuccess)
        {
            return result.Consumed;
        }

        Deviation damage = Deviation.Of(_bench.Censor.Conceal(result));
        throw CaseEndedException.Failed(_where.Under(damage.Clause), damage.Fault);
    }
}
