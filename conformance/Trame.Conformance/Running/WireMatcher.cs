using Trame.Descriptors;
using Trame.Devices;

namespace Trame.Conformance.Running;

/// <summary>Reads from the line until one of some patterns matches what came, or none can.</summary>
internal sealed class WireMatcher(Session session, IReadOnlyList<Pattern> patterns, Citation where)
{
    /// <summary>Fill up to this much shows that something is on its way. More does not put off a silence.</summary>
    private const int LongestFill = 64;
    private const int LongestUnmatched = 4096;

    private readonly FrameBuffer _input = session.Link.Pending;
    private DecodeResult _furthest;

    public async Task<Matched> MatchAsync(TimeSpan firstByte)
    {
        if (patterns.FirstOrDefault(CanOnlyFollowAsk) is { } misplaced)
        {
            throw CaseEndedException.Broken($"{misplaced} can only be expected after 'ask': on the line, expect a frame, bytes, 'any' or 'silence'");
        }

        var deadline = new Deadline(session.Link.Time);
        deadline.Set(firstByte);
        int fill = 0;
        bool hasEnded = false;
        while (true)
        {
            fill += patterns.Any(IsUnderWay) ? 0 : session.SkipFill();
            if (Try(hasEnded, out bool mayMatch) is { } matched)
            {
                return matched;
            }

            if (hasEnded)
            {
                throw Mismatch();
            }

            // Once nothing can match, only what comes at once is gathered, to show it.
            TimeSpan wait = mayMatch ? deadline.Remaining ?? TimeSpan.Zero : session.Bench.Timeout / 10;
            hasEnded = (!mayMatch && _input.Length > LongestUnmatched) || deadline.IsDue
                || !await session.Link.FetchAsync(wait, session.CancellationToken).ConfigureAwait(false);
            if (mayMatch && fill <= LongestFill && deadline.Remaining < session.Bench.Timeout)
            {
                deadline.Set(session.Bench.Timeout);
            }
        }
    }

    private static bool CanOnlyFollowAsk(Pattern pattern) =>
        pattern is MessagePattern { Type.IsFrame: false } || (pattern is OutcomePattern && pattern != OutcomePattern.Silence && pattern != OutcomePattern.Any);

    /// <summary>Bytes that are expected to the letter may start with what is otherwise fill.</summary>
    private bool IsUnderWay(Pattern pattern) => pattern is TextPattern { Text: [var first, ..] } && !_input.IsEmpty && _input.Span[0] == first;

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
                DecodeResult result = typed.Type.TryDecode(_input.Span, out MessageValue? frame);
                _furthest = !result.IsSuccess && result.Offset >= _furthest.Offset ? result : _furthest;
                return (result.Consumed, frame is not null && typed.Fits(frame) ? frame : null, result.Status == DecodeStatus.NeedMoreData);
            case var _ when pattern == OutcomePattern.Any:
                bool isWhole = !_input.IsEmpty && (hasEnded || _input.Length > LongestUnmatched);
                return (_input.Length, isWhole ? new ByteString(_input.Span).ToText() : null, true);
            default:
                return (0, hasEnded && _input.IsEmpty ? OutcomePattern.Silence.Name : null, false);
        }
    }

    private CaseEndedException Mismatch()
    {
        string expected = string.Join(" or ", patterns);
        if (_input.IsEmpty)
        {
            return CaseEndedException.Failed(where, expected, "silence", isSilence: true);
        }

        // A frame that started right and went wrong breaks its own clause, whatever the case is about.
        return _furthest is { IsSuccess: false, Offset: > 0 } damage
            ? CaseEndedException.Failed(where.Under(damage.Clause), expected, $"{session.Excerpt()} ({damage})")
            : CaseEndedException.Failed(where, expected, session.Excerpt());
    }
}
