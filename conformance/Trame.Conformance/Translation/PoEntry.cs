namespace Trame.Conformance.Translation;

/// <summary>One message of a gettext file.</summary>
/// <param name="English">Its <c>msgid</c>, which is empty for the file's header.</param>
/// <param name="Translation">Its <c>msgstr</c>.</param>
/// <param name="Lines">Where it stands among the file's lines, without its comments.</param>
internal sealed record PoEntry(string English, string Translation, Range Lines)
{
    /// <summary>Whether a tool or a person marked it as a guess.</summary>
    public bool IsFuzzy { get; init; }

    /// <summary>Whether it is put aside behind <c>#~</c>.</summary>
    public bool IsObsolete { get; init; }

    /// <summary>Whether it has a context or plural forms, and so is some other program's.</summary>
    public bool IsForeign { get; init; }

    public bool IsHeader => English.Length == 0 && !IsForeign;

    public bool IsUsable => !IsHeader && !IsFuzzy && !IsObsolete && !IsForeign && !string.IsNullOrWhiteSpace(Translation);
}
