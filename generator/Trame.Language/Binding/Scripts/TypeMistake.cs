using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>A place where a scenario's types do not fit.</summary>
/// <param name="Span">The place.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="IsAlwaysReached">Whether no condition stands between the start of its routine and it.</param>
internal sealed record TypeMistake(SourceSpan Span, string Message, bool IsAlwaysReached)
{
    /// <summary>For a call whose arguments make a routine go wrong: the mistake in that routine.</summary>
    public TypeMistake? Cause { get; init; }

    /// <summary>This place, and those of the mistakes that cause it.</summary>
    public IEnumerable<SourceSpan> Trail => Cause is null ? [Span] : [Span, .. Cause.Trail];
}
