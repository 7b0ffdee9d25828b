using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Trame.Conformance.Privacy;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>What one hidden byte is: a character of a secret, or a part of a checksum or of something withheld.</summary>
internal sealed record Hole(string Name, int Index = 0, int SecretLength = 0);

/// <summary>Bytes with their placeholders filled in. Those of a wrong checksum stand for any that are not the right ones.</summary>
internal sealed record Filled(byte[] Bytes, HashSet<int> AnyByteAt);

/// <summary>
/// The text of a dialogue's line: bytes in the standards' notation, with <c>{name}</c> for a secret, <c>{name:2..5}</c> for some of its
/// characters, and <c>{checksum}</c>, <c>{wrong checksum}</c> and <c>{withheld}</c>.
/// </summary>
internal static partial class Placeholders
{
    public const string Checksum = "checksum";
    public const string WrongChecksum = "wrong checksum";
    public const string Withheld = "withheld";

    private const int WidestChecksum = 10;

    public static string Write(byte[] bytes, Dictionary<int, Hole> holes)
    {
        var text = new StringBuilder();
        for (int at = 0, end; at < bytes.Length; at = end)
        {
            Hole? hole = holes.GetValueOrDefault(at);
            for (end = at + 1; end < bytes.Length && Continues(hole, holes.GetValueOrDefault(end), end - at); end++)
            {
            }

            text.Append(hole is null ? Notation.Format(bytes.AsSpan(at..end)).Replace("{", "<0x7B>", StringComparison.Ordinal) : Name(hole, end - at));
        }

        // Editors drop spaces at the ends of a line.
        return Ends().Replace(text.ToString(), "<SP>");
    }

    /// <summary>Checks the text of a line, without filling it.</summary>
    /// <exception cref="FormatException">It is not such a text.</exception>
    public static void Check(string text)
    {
        string literal = Placeholder().Replace(text, "");
        _ = literal.Contains('{', StringComparison.Ordinal) ? throw new FormatException("A placeholder is not closed, or not well formed. Write a brace that is data as <0x7B>.") : Notation.Parse(literal);
    }

    /// <exception cref="FormatException">The settings lack a secret, or a checksum has no frame around it.</exception>
    public static Filled Fill(string text, Secrets secrets, ProtocolDescriptor protocol)
    {
        var bytes = new List<byte>();
        var checksums = new List<(int At, bool IsWrong)>();
        int next = 0;
        foreach (Match match in Placeholder().Matches(text))
        {
            bytes.AddRange(Notation.Parse(text.AsSpan(next..match.Index)));
            next = match.Index + match.Length;
            if (match.Groups["name"].Value is Checksum or WrongChecksum)
            {
                checksums.Add((bytes.Count, match.Groups["name"].Value == WrongChecksum));
            }
            else
            {
                bytes.AddRange(ByteString.FromText(Secret(match, secrets)).Span);
            }
        }

        bytes.AddRange(Notation.Parse(text.AsSpan(next)));
        var anyByteAt = new HashSet<int>();
        int inserted = 0;
        foreach ((int at, bool isWrong) in checksums)
        {
            byte[] checksum = Compute(protocol, [.. bytes], at + inserted) ?? throw new FormatException("no frame of the spec has a checksum where {checksum} stands");
            checksum[^1] ^= isWrong ? (byte)1 : (byte)0;
            anyByteAt.UnionWith(isWrong ? Enumerable.Range(at + inserted, checksum.Length) : []);
            bytes.InsertRange(at + inserted, checksum);
            inserted += checksum.Length;
        }

        return new([.. bytes], anyByteAt);
    }

    private static bool Continues(Hole? first, Hole? next, int distance) =>
        first is null || next is null ? first == next : next.Name == first.Name && (first.SecretLength == 0 || next.Index == first.Index + distance);

    private static string Name(Hole hole, int length) => (hole.Index, hole.SecretLength - hole.Index - length) switch
    {
        _ when hole.SecretLength == 0 => $"{{{hole.Name}}}",
        (0, 0) => $"{{{hole.Name}}}",
        (var from, 0) => FormattableString.Invariant($"{{{hole.Name}:{from}..}}"),
        (var from, _) => FormattableString.Invariant($"{{{hole.Name}:{from}..{from + length}}}"),
    };

    private static string Secret(Match match, Secrets secrets)
    {
        string name = match.Groups["name"].Value;
        if (name.StartsWith("secret.", StringComparison.Ordinal) && secrets[name] is null)
        {
            // Only the device knew it, so any word will do as long as it stays the same.
            secrets.Add(name, "HIDDEN" + name["secret.".Length..]);
        }

        string secret = name == Withheld ? "X" : secrets[name] ?? throw new FormatException($"the settings have no value for {{{name}}}: give them as they were for the recording");
        int Place(string group, int absent) => match.Groups[group].Success ? Math.Min(int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture), secret.Length) : absent;
        return secret[Place("from", 0)..Math.Max(Place("from", 0), Place("to", secret.Length))];
    }

    /// <summary>Puts filler in the checksum's place, and has the decoder say what should stand there.</summary>
    private static byte[]? Compute(ProtocolDescriptor protocol, byte[] bytes, int at) => (
        from width in Enumerable.Range(1, WidestChecksum)
        from filler in "01"
        let trial = (byte[])[.. bytes[..at], .. Enumerable.Repeat((byte)filler, width), .. bytes[at..]]
        from start in Enumerable.Range(0, at + 1)
        from frame in protocol.Types
        where frame.IsFrame && frame.IndexOfStart(trial.AsSpan(start, 1)) == 0
        let result = frame.TryDecode(trial.AsSpan(start), out _)
        where start + result.Offset == at && result.ExpectedChecksum?.Length == width
        select result.ExpectedChecksum).FirstOrDefault();

    [GeneratedRegex(@"\{(?<name>[A-Za-z0-9_. ]+)(:(?<from>[0-9]{1,6})\.\.(?<to>[0-9]{1,6})?)?\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("^ | $")]
    private static partial Regex Ends();
}
