using Trame.Descriptors;
using Trame.Devices;
using Trame.Framing;

namespace Trame.Conformance.Running;

/// <summary>Reads from the line until one of some patterns matches what came, or none can.</summary>
internal sealed class WireMatcher(Session session, IReadOnlyList<Pattern> patterns, Citation where)
{
    /// <summary>Fill up to this much shows that something is on its way. More does not put off a silence.</summary>
    private const int LongestFill = 64;
    private const int LongestUnmatched = 4096;

    private readonly FrameBuffer _input = session.Link.Pending;
    private readonly Chatter _chatter = session.Stray.Chatter;
    private DecodeResult _furthest;
    private string? _lastUnasked;
    private int _fill;

    public async Task<Matched> MatchAsync(TimeSpan firstByte)
    {
        if (patterns.FirstOrDefault(CanOnlyFollowAsk) is { } misplaced)
        {
            throw CaseEndedException.Broken(
                $"{misplaced} can only be expected after 'ask': on the line, expect a frame, bytes, 'any' or 'silence'"
            );
        }

        Deadline due = session.Link.DeadlineIn(firstByte);
        var nextByte = new Deadline(session.Link.Time);
        for (bool hasEnded = false; ; )
        {
            if (PassOver())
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

            if (Try(hasEnded, out bool mayMatch) is { } matched)
            {
                return matched;
            }

            if (hasEnded)
            {
                throw Mismatch();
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
        pattern is MessagePattern { Type.IsFrame: false }
        || (pattern is OutcomePattern && pattern != OutcomePattern.Silence && pattern != OutcomePattern.Any);

    private static TimeSpan TimeLeft(Deadline due, Deadline nextByte) =>
        nextByte.Remaining > due.Remaining ? nextByte.Remaining.Value : due.Remaining.GetValueOrDefault();

    /// <returns>False when no more input counts.</returns>
    private async Task<bool> FetchAsync(bool mayMatch, TimeSpan timeLeft)
    {
        bool isCutDatagram = session.Link.IsDatagram && !_input.IsEmpty && patterns.All(pattern => pattern is MessagePattern);
        if (timeLeft == TimeSpan.Zero || isCutDatagram || (!mayMatch && _input.Length > LongestUnmatched))
        {
            return false;
        }

        // Once nothing can match, only what comes at once is gathered, to show it.
        TimeSpan wait = mayMatch ? timeLeft : session.Bench.Timeout / 10;
        return await session.Link.FetchAsync(wait, session.CancellationToken).ConfigureAwait(false);
    }

    /// <summary>Drops fill, and the unasked frames that no pattern names.</summary>
    /// <returns>Whether there was such a frame.</returns>
    private bool PassOver()
    {
        for (bool hasPassed = false; ; hasPassed = true)
        {
            _fill += patterns.Any(IsUnderWay) ? 0 : session.Stray.SkipFill();
            if (_chatter.At(_input.Span) is not var (frame, type) || patterns.Any(pattern => Names(pattern, frame, type)))
            {
                return hasPassed;
            }

            session.Stray.NoteUnasked(type);
            _lastUnasked = new ByteString(_input.Span[..frame.Length]).ToText();
            _input.Skip(frame.Length);
        }
    }

    private bool Names(Pattern pattern, Sighting frame, TypeDescriptor type) =>
        pattern switch
        {
            TextPattern exact => ByteString.FromText(exact.Text).Span.CommonPrefixLength(_input.Span)
                >= Math.Min(exact.Text.Length, frame.Length),
            MessagePattern typed when typed.Type == type => true,
            MessagePattern { Fields.Count: > 0 } carrier => frame.Value is { } value && value.Type == carrier.Type && carrier.Fits(value),
            _ => false,
        };

    /// <summary>With nothing else, <c>any</c> takes a frame that no command returns: it may be how the device meets bad bytes.</summary>
    private Matched MatchNothing()
    {
        List<Pattern> listed = [.. patterns];
        if (listed.IndexOf(OutcomePattern.Silence) is >= 0 and var silence)
        {
            return new(silence, OutcomePattern.Silence.Name);
        }

        return _lastUnasked is not null && listed.IndexOf(OutcomePattern.Any) is >= 0 and var any
            ? new(any, _lastUnasked)
            : throw CaseEndedException.Failed(where, string.Join(" or ", patterns), "silence", isSilence: true);
    }

    /// <summary>Bytes that are expected to the letter may start with what is otherwise fill.</summary>
    private bool IsUnderWay(Pattern pattern) =>
        pattern is TextPattern { Text: [var first, ..] } && !_input.IsEmpty && _input.Span[0] == first;

    /// <summary>A pattern that needs more input holds back those after it, until the input has ended.</summary>
    private Matched? Try(bool hasEnded, out bool mayMatch)
    {
        mayMatch = _input.IsEmpty;
        for (int index = 0; index < patterns.Count && (hasEnded || !mayMatch); index++)
        {
            (int length, object? value, bool needsMore) = Try(patterns[index], hasEnded);
            if (value is not null)
            {
                _input.Skip(length);
                return new(index, value);
            }

            mayMatch |= needsMore;
        }

        return null;
    }

    private (int Length, object? Value, bool NeedsMore) Try(Pattern pattern, bool hasEnded)
    {
        switch (pattern)
        {
            case TextPattern exact:
                ReadOnlySpan<byte> expected = ByteString.FromText(exact.Text).Span;
                return (expected.Length, _input.Span.StartsWith(expected) ? exact.Text : null, expected.StartsWith(_input.Span));
            case MessagePattern typed:
                Sighting seen = Form.Of(typed.Type).Try(_input.Span, session.Link.Line.HasSoftwareParity);
                _furthest = !seen.Result.IsSuccess && seen.Result.Offset >= _furthest.Offset ? seen.Result : _furthest;
                return (seen.Length, seen.Value is { } frame && typed.Fits(frame) ? frame : null, seen.Status == DecodeStatus.NeedMoreData);
            case var _ when pattern == OutcomePattern.Any:
                bool isWhole = !_input.IsEmpty && (hasEnded || _input.Length > LongestUnmatched);
                return (_input.Length, isWhole ? new ByteString(_input.Span).ToText() : null, true);
            default:
                return (0, null, false);
        }
    }

    private CaseEndedException Mismatch()
    {
        string expected = string.Join(" or ", patterns);

        // A frame that started right and went wrong breaks its own clause, whatever the case is about.
        return _furthest is { IsSuccess: false, Offset: > 0 } damage
            ? CaseEndedException.Failed(where.Under(damage.Clause), expected, $"{session.Excerpt()} ({session.Bench.Censor.Mask(damage)})")
            : CaseEndedException.Failed(where, expected, session.Excerpt());
    }
}
