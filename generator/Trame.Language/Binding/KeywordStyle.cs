namespace Trame.Language.Binding;

/// <summary>How the letters among fixed bytes are read.</summary>
internal enum KeywordStyle
{
    Exact,
    AnyCase,

    /// <summary>In any case, and with or without the small letters that end a word, as in <c>VOLTage</c>.</summary>
    Abbreviated,
}
