using System.Text.RegularExpressions;
using Trame.Generator.Tests.Randomized;

namespace Trame.Generator.Tests.Dialogues;

/// <summary>A way to frame messages, told twice: in the words of a spec, and on raw bytes for a device that knows no spec.</summary>
/// <param name="Carrier">The declarations of the carrier, if there is one.</param>
/// <param name="End">What a spec adds to each message.</param>
/// <param name="Wrap">Frames a message.</param>
/// <param name="Unwrap">The message of the frame that ends some bytes, whatever its checksum, or null.</param>
internal sealed record Framing(string Carrier, string End, Func<string, string> Wrap, Func<string, string> Unwrap)
{
    private const string Options = "option request_carrier = Packet.data;\noption answer_carrier = Packet.data;\n";

    private static readonly Framing Text = new(
        Options + "frame Packet { STX; text(1..24) data; ETX; checksum xor(start..here) as hex(2); }",
        "",
        data => FormattableString.Invariant($"\u0002{data}\u0003{data.Aggregate(2 ^ 3, (all, next) => all ^ next):X2}"),
        bytes => Last(bytes, "\u0002([^\u0002\u0003]+)\u0003..")
    );

    private static readonly Framing Binary = new(
        Options + "frame Packet { 0xAA; length u8 of data; bytes(1..24) data; checksum sum(data) as u8; }",
        "",
        data => $"\u00AA{(char)data.Length}{data}{(char)(data.Sum(next => next) % 256)}",
        bytes =>
            Enumerable.Range(1, 24).Select(size => Last(bytes, $"\u00AA\\x{size:X2}(.{{{size}}}).")).LastOrDefault(data => data is not null)
    );

    /// <summary>How a spec declares a message.</summary>
    public string Kind => Carrier == "" ? "frame" : "message";

    public static Framing Draw(Dice dice) => dice.Pick(Lines("CR", "\r"), Lines("LF", "\n"), Lines("CR LF", "\r\n"), Text, Binary);

    private static Framing Lines(string name, string end) =>
        new("", name, data => data + end, bytes => bytes.EndsWith(end, StringComparison.Ordinal) ? bytes[..^end.Length] : null);

    private static string Last(string bytes, string pattern) =>
        Regex.Match(bytes, pattern + @"\z", RegexOptions.Singleline) is { Success: true } match ? match.Groups[1].Value : null;
}
