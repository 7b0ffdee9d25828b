using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Conformance.Running;

/// <summary>Reads from the line until one of some patterns matches what came, or none can.</summary>
internal sealed class WireMatcher(Session session, IReadOnlyList<Pattern> patterns, Citation where)
{
    /// <summary>Fill up to this much shows that something is on its way. More does not put off a silence.</summary>
    private const int LongestFill = 64;
    private const int LongestUnmatched = 4096;

    /// <summary>Once nothing can match, the rest is awaited for this part of a time-out only, to show it.</summary>
    private const int GatheringDivisor = 10;

    private readonly FrameBuffer _input = session.Link.Pending;
    private readonly Chatter _chatter = session.Stray.Chatter;

    /// <summary>Of the frames that were tried and went wrong, the one that got furthest.</summary>
    private DecodeResult _furthest;
    private string? _lastUnasked;
    private int _fill;

    public async Task<Matched> MatchAsync(TimeSpan firstByte)
    {
        if (patterns.FirstOrDefault(CanOnlyFollowAsk) is { } misplaced)
        {
            throw CaseEndedException.Broken(Reasons.OnlyAfterAsk.With(misplaced.Describe()));
        }

        Deadline due = session.Link.DeadlineIn(firstByte);
        var nextByte = new Deadline(session.Link.Time);
        bool hasEnded = false;
        while (true)
        {
            bool hasPassedUnasked = PassOver();
            if (hasPassedUnasked)
            {
                // What comes unasked does not put off a silence.
                nextByte.Set(_input.IsEmpty ? null : session.Bench.Timeout);
                if (due.IsDue && (_input.IsEmpty || _chatter.MayBeComing(_input.Span)))
                {
                    return MatchNothing();
                }
            }

            if (hasEnded && _input.IsEmpty)
            {
                return MatchNothing();
            }

            Matched? matched = TryAll(hasEnded, out bool mayMatch);
            if (matched is not null || hasEnded)
            {
                return matched ?? throw Mismatch();
            }

            mayMatch |= _chatter.MayBeComing(_input.Span);
            hasEnded = !await FetchAsync(mayMatch, TimeLeft(due, nextByte)).ConfigureAwait(false);
            if (mayMatch && _fill <= LongestFill)
            {
                nextByte.Set(session.Bench.Timeout);
            }
        }
    }

    private static bool CanOnlyFollowAsk(Pattern pattern) =>
        pattern is MessagePattern { Type.IsFrame: false } or OutcomePattern { Kind: not (OutcomeKind.Silence or OutcomeKind.Any) };

    private static TimeSpan TimeLeft(Deadline due, Deadline nextByte) =>
        nextByte.Remaining > due.Remaining ? nextByte.Remaining.Value : due.Remaining.GetValueOrDefault();

    /// <returns>False when no more input counts.</returns>
    private async Task<bool> FetchAsync(bool mayMatch, TimeSpan timeLeft)
    {
        bool isCutDatagram = session.Link.IsDatagram && !_input.IsEmpty && patterns.All(pattern => pattern is MessagePattern);
        bool hasEnoughToShow = !mayMatch && _input.Length > LongestUnmatched;
        if (timeLeft == TimeSpan.Zero || isCutDatagram || hasEnoughToShow)
        {
            return false;
        }

        TimeSpan wait = mayMatch ? timeLeft : session.Bench.Timeout / GatheringDivisor;
        return await session.FetchAsync(wait).ConfigureAwait(false);
    }

    /// <summary>Drops fill, and the unasked frames that no pattern names.</summary>
    /// <returns>Whether there was such a frame.</returns>
    private bool PassOver()
    {
        bool hasPassed = false;
        while (true)
        {
            if (!patterns.Any(IsUnderWay))
            {
                _fill += session.Stray.SkipFill();
            }

            if (_chatter.At(_input.Span) is not { } unasked || patterns.Any(pattern => Names(pattern, unasked)))
            {
                return hasPassed;
            }

            session.Stray.NoteUnasked(unasked.Event);
            _lastUnasked = unasked.Event is null ? _lastUnasked : new ByteString(_input.Span[..unasked.Length]).ToText();
            _input.Skip(unasked.Length);
            hasPassed = true;
        }
    }

    /// <summary>Bytes that are expected to the letter may start with what is otherwise fill.</summary>
    private bool IsUnderWay(Pattern pattern) =>
        pattern is TextPattern { Text: [var first, ..] } && !_input.IsEmpty && _input.Span[0] == first;

    private bool Names(Pattern pattern, Aside unasked) =>
        pattern switch
        {
            TextPattern exact => exact.Bytes.Span.CommonPrefixLength(_input.Span) >= Math.Min(exact.Text.Length, unasked.Length),
            MessagePattern typed when typed.Type == unasked.Event?.Type => true,
            MessagePattern { Fields.Count: > 0 } carrier => unasked.Frame?.Type == carrier.Type && carrier.Fits(unasked.Frame),
            _ => false,
        };

    private Matched MatchNothing()
    {
        List<Pattern> listed = [.. patterns];
        int silence = listed.IndexOf(OutcomePattern.Silence);
        if (silence >= 0)
        {
            return new Matched(silence, OutcomePattern.Silence.Word);
        }

        // With nothing else, 'any' takes a frame that no command returns: it may be how a device meets bad bytes.
        int any = listed.IndexOf(OutcomePattern.Any);
        if (any >= 0 && _lastUnasked is not null)
        {
            return new Matched(any, _lastUnasked);
        }

        throw CaseEndedException.Failed(where, Reasons.Silence.With(Pattern.Describe(patterns)));
    }

    /// <summary>A pattern that needs more input holds back those after it, until the input has ended.</summary>
    private Matched? TryAll(bool hasEnded, out bool mayMatch)
    {
        mayMatch = _input.IsEmpty;
        for (int index = 0; index < patterns.Count && (hasEnded || !mayMatch); index++)
        {
            Attempt attempt = Try(patterns[index], hasEnded);
            if (attempt.Value is not null)
            {
                _input.Skip(attempt.Length);
                return new Matched(index, attempt.Value);
            }

            mayMatch |= attempt.NeedsMore;
        }

        return null;
    }

    private Attempt Try(Pattern pattern, bool hasEnded) =>
        pattern switch
        {
            TextPattern exact => TryText(exact),
            MessagePattern typed => TryFrame(typed),
            OutcomePattern { Kind: OutcomeKind.Any } => TryAnything(hasEnded),
            _ => default,
        };

    private Attempt TryText(TextPattern exact)
    {
        ReadOnlySpan<byte> expected = exact.Bytes.Span;
        string? value = _input.Span.StartsWith(expected) ? exact.Text : null;
        return new Attempt(value, expected.Length, NeedsMore: expected.StartsWith(_input.Span));
    }

    private Attempt TryFrame(MessagePattern typed)
    {
        Sighting seen = Form.Of(typed.Type).Try(_input.Span, session.Link.Line.HasSoftwareParity);
        if (!seen.Result.IsSuccess && seen.Result.Offset >= _furthest.Offset)
        {
            _furthest = seen.Result;
        }

        MessageValue? value = seen.Value is not null && typed.Fits(seen.Value) ? seen.Value : null;
        return new Attempt(value, seen.Length, NeedsMore: seen.Status == DecodeStatus.NeedMoreData);
    }

    private Attempt TryAnything(bool hasEnded)
    {
        bool isWhole = !_input.IsEmpty && (hasEnded || _input.Length > LongestUnmatched);
        string? value = isWhole ? new ByteString(_input.Span).ToText() : null;
        return new Attempt(value, _input.Length, NeedsMore: true);
    }

    private CaseEndedException Mismatch()
    {
        Phrase expected = Pattern.Describe(patterns);
        if (_furthest.IsSuccess || _furthest.Offset == 0)
        {
            return CaseEndedException.Failed(where, Reasons.OtherBytes.With(expected, session.Excerpt()));
        }

        // A frame that started right and went wrong breaks its own clause, whatever the case is about.
        Fault? damage = session.Bench.Censor.Conceal(_furthest).Fault;
        return CaseEndedException.Failed(where.Under(_furthest.Clause), Reasons.DamagedFrame.With(expected, session.Excerpt(), damage));
    }

    /// <summary>What came of trying one pattern. It has matched if it has a value.</summary>
    private readonly record struct Attempt(object? Value, int Length, bool NeedsMore);
}
