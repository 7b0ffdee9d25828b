namespace Trame.Language.Model;

/// <summary>How characters become bytes, by its name in a spec and its number in .NET.</summary>
internal sealed record TextEncoding(string Name, int CodePage)
{
    public static IReadOnlyList<TextEncoding> All { get; } =
    [
        new("utf8", 65001),
        new("utf16le", 1200),
        new("utf16be", 1201),
        new("latin1", 28591),
        new("latin9", 28605),
        new("cp437", 437),
        new("cp850", 850),
        new("cp1250", 1250),
        new("cp1251", 1251),
        new("cp1252", 1252),
        new("gbk", 936),
        new("shift_jis", 932),
    ];

    /// <summary>The bytes that a character of ASCII takes.</summary>
    public int UnitSize => Name.StartsWith("utf16", StringComparison.Ordinal) ? 2 : 1;
}
