namespace Trame.Language.Text;

/// <summary>The ASCII names that stand for bytes in a spec.</summary>
internal static class ControlNames
{
    private const char Delete = '\u007F';

    // A name's index is its code.
    private static readonly string[] Names =
        "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".Split(' ');

    private static readonly Dictionary<string, char> Codes = ListCodes();

    public static IEnumerable<string> All => Codes.Keys;

    public static char? CodeOf(string name) => Codes.TryGetValue(name, out char code) ? code : null;

    public static string? NameOf(char code)
    {
        if (code < Names.Length)
        {
            return Names[code];
        }

        return code == Delete ? "DEL" : null;
    }

    private static Dictionary<string, char> ListCodes()
    {
        var codes = new Dictionary<string, char>();
        for (int code = 0; code < Names.Length; code++)
        {
            codes.Add(Names[code], (char)code);
        }

        codes.Add("DEL", Delete);
        return codes;
    }
}
