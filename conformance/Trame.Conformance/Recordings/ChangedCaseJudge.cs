using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Conformance.Safety;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Recordings;

/// <summary>
/// Judges what a recording holds for a case that Trame has changed since. The case's own rules cannot be applied to
/// another dialogue, but every recorded answer must still be a frame, and fit the command that it answers.
/// </summary>
internal sealed class ChangedCaseJudge
{
    private const string Note = "this case has changed since the recording was made, so only the form of its recorded answers was judged";

    private readonly Bench _bench;
    private readonly ReplayLink _replay;
    private readonly ConformanceCase _case;
    private readonly Citation _where;
    private readonly RequestFinder _requests;

    /// <summary>The bytes of each line.</summary>
    private readonly List<byte[]> _bytes;

    private ChangedCaseJudge(Bench bench, ReplayLink replay, ConformanceCase @case)
    {
        (_bench, _replay, _case, _where) = (bench, replay, @case, new(@case.Clause));
        _requests = new(bench.Suite.Protocol);
        _bytes = [.. replay.Lines.Select(BytesOf)];

        byte[] BytesOf(RecordedLine line) =>
            line.Direction is Direction.Sent or Direction.Received ? replay.Filler.Fill(line.Text).Bytes : [];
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
        List<DialogueLine> dialogue = [.. _replay.Lines.Select(line => new DialogueLine(line.Direction, TimeSpan.Zero, line.Text))];
        return new(_case, ending?.Verdict ?? Verdict.Pass, _bench.Censor.Mask(ending?.Message ?? ""))
        {
            Failure = _bench.Censor.Mask(ending?.Failure),
            Notes = [Note],
            Lines = new(dialogue),
            IsOfChangedCase = true,
        };
    }

    /// <summary>Puts each recorded command through today's procedure. Where the case drove the line itself, that differs, and is passed.</summary>
    private async Task AskAgainAsync()
    {
        var anyCommand = new ConformanceCase(_bench.Suite.Descriptor, _case.Clause, "recorded", _case.Title)
        {
            Effect = Effect.Destructive,
        };
        var session = new Session(_bench, anyCommand, CancellationToken.None);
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
                // Its frames are still checked.
            }
        }
    }

    private ByteString? CommandIn(int line)
    {
        Protocol protocol = _bench.Suite.Protocol;
        bool isSent = _replay.Lines[line].Direction == Direction.Sent;
        IEnumerable<SentRequest> requests = isSent ? _requests.In(_bytes[line]) : [];
        return requests.FirstOrDefault(request => protocol.Identify(request.Content)?.IsAvailable(_bench.Suite.Settings) == true)?.Content;
    }

    private void CheckFrames()
    {
        static bool IsKnownAnswer(RecordedLine line) =>
            line.Direction == Direction.Received && !line.Text.Contains(Placeholders.Withheld, StringComparison.Ordinal);

        byte[] bytes = [.. _bytes.Where((_, line) => IsKnownAnswer(_replay.Lines[line])).SelectMany(line => line)];
        if (bytes.Length == 0)
        {
            throw new CaseEndedException(Verdict.Inconclusive, "the recording has no answer to judge");
        }

        for (int at = 0; at < bytes.Length; )
        {
            at += LengthOfNext(bytes.AsSpan(at));
        }
    }

    private int LengthOfNext(ReadOnlySpan<byte> bytes)
    {
        ProtocolDescriptor protocol = _bench.Suite.Descriptor;
        if (protocol.Fill.Span.Contains(bytes[0]))
        {
            return 1;
        }

        foreach (ByteString outcome in protocol.AnswerCarrier is null ? DeviceOutput.Of(protocol).Outcomes : [])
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

        Deviation damage = Deviation.Of(_bench.Censor.Mask(result));
        throw CaseEndedException.Failed(_where.Under(damage.Clause), damage.Expected, damage.Found);
    }
}
