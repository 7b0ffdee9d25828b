namespace Trame.Language.Text;

/// <summary>The ASCII names that stand for bytes in a spec.</summary>
internal static class ControlNames
{
    private static readonly string[] Names =
        "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".Split(' ');

    private static readonly Dictionary<string, char> Codes = Names
        .Select((name, code) => (name, code))
        .Append((name: "DEL", code: 0x7F))
        .ToDictionary(pair => pair.name, pair => (char)pair.code);

    public static IEnumerable<string> All => Codes.Keys;

    public static char? CodeOf(string name) => Codes.TryGetValue(name, out char code) ? code : null;

    public static string? NameOf(char code) =>
        code < Names.Length ? Names[code]
        : code == 0x7F ? "DEL"
        : null;
}
