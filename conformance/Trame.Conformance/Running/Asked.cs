using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>The reply to a question, until a step looks at it.</summary>
internal sealed record Asked(Reply Reply, Func<string> Show)
{
    /// <summary>Whether it is a frame that the device may also send unasked, and so may stand for a silence.</summary>
    public bool MayBeUnasked { get; init; }

    public Matched? Match(IReadOnlyList<Pattern> patterns)
    {
        IEnumerable<Matched> tried = patterns.Select((pattern, index) => new Matched(index, ValueFor(pattern)));
        List<Matched> matches = [.. tried.Where(match => match.Value is not null)];
        bool isNamed = matches.Exists(match => patterns[match.Index] is not OutcomePattern);
        int silence = patterns.ToList().IndexOf(OutcomePattern.Silence);
        return MayBeUnasked && !isNamed && silence >= 0 ? new(silence, OutcomePattern.Silence.Name) : matches.FirstOrDefault();
    }

    public override string ToString() => Show();

    private MessageValue? Decoded(TypeDescriptor type) =>
        type.TryDecodeWhole(Reply.Data.Span, out MessageValue? value).IsSuccess ? value : null;

    private object? ValueFor(Pattern pattern)
    {
        OutcomePattern kind = Reply.Kind switch
        {
            ReplyKind.Data => OutcomePattern.Data,
            ReplyKind.Done => OutcomePattern.Done,
            ReplyKind.Refused => OutcomePattern.Refused,
            _ => OutcomePattern.Silence,
        };
        bool hasText = Reply.Kind == ReplyKind.Data || Reply.Data.Length > 0;
        bool isOfKind = pattern == kind || (pattern == OutcomePattern.Any && kind != OutcomePattern.Silence);
        return pattern switch
        {
            OutcomePattern when isOfKind => kind == OutcomePattern.Data ? Reply.Data.ToText() : kind.Name,
            TextPattern exact when hasText && exact.Text == Reply.Data.ToText() => exact.Text,
            MessagePattern typed when hasText && Decoded(typed.Type) is { } value && typed.Fits(value) => value,
            _ => null,
        };
    }
}
