using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>What a scenario says to people, kept as a template and its arguments so that it can be translated.</summary>
/// <param name="Text">The English, filled in.</param>
/// <param name="Words">The same as data. Its arguments are texts and other prose.</param>
internal sealed record Prose(string Text, Phrase Words)
{
    /// <summary>How many templates it is made of.</summary>
    public int Size { get; } = 1 + Words.Arguments.OfType<Prose>().Sum(inner => inner.Size);

    /// <summary>A spec's words have no id of their own: a translation knows them by their English.</summary>
    public static Phrase PhraseOf(string template) => new("spec.words", template);

    /// <summary>The kit's own words, where a spec's would stand.</summary>
    public static Prose Of(Phrase words) => new(words.ToString(), words);

    /// <summary>Text that is said as it is, in any language.</summary>
    public static Prose Verbatim(string text) => new(text, Phrase.Verbatim(text));

    public override string ToString() => Text;
}
