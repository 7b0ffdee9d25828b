using System.Text;
using Trame.Text;

namespace Trame.Privacy;

/// <summary>
/// Writes bytes in the standards' notation, with <c>{name}</c> for a secret, <c>{name:2..5}</c> for some of its characters,
/// and <c>{checksum}</c>, <c>{wrong checksum}</c> and <c>{withheld}</c>.
/// </summary>
internal static class Placeholders
{
    public const string Checksum = "checksum";
    public const string WrongChecksum = "wrong checksum";
    public const string Withheld = "withheld";
    public const string Concealed = "concealed";

    /// <param name="bytes">The bytes.</param>
    /// <param name="holes">For each of them that is hidden, what it is. Those past its end are shown.</param>
    /// <param name="inHex">Whether bytes are pairs of hex digits, with spaces between them and around placeholders.</param>
    public static string Write(ReadOnlySpan<byte> bytes, IReadOnlyList<Hole?> holes, bool inHex = false)
    {
        var text = new StringBuilder();
        for (int at = 0, end; at < bytes.Length; at = end)
        {
            Hole? hole = holes.ElementAtOrDefault(at);
            end = at + 1;
            while (end < bytes.Length && Continues(hole, holes.ElementAtOrDefault(end), end - at))
            {
                end++;
            }

            text.Append(inHex && at > 0 ? " " : "");
            text.Append(hole is null ? Shown(bytes[at..end], inHex) : Name(hole, end - at));
        }

        // Editors drop spaces at the ends of a line.
        if (text.Length > 0)
        {
            text.Replace(" ", "<SP>", startIndex: text.Length - 1, count: 1);
            text.Replace(" ", "<SP>", startIndex: 0, count: 1);
        }

        return text.ToString();
    }

    /// <summary>A brace among the bytes must not read back as the start of a placeholder.</summary>
    private static string Shown(ReadOnlySpan<byte> bytes, bool inHex) =>
        inHex ? Notation.InHex(bytes) : Notation.Format(bytes).Replace("{", "<0x7B>", StringComparison.Ordinal);

    private static bool Continues(Hole? first, Hole? next, int distance)
    {
        if (first is null || next is null)
        {
            return first == next;
        }

        return next.Name == first.Name && (first.SecretLength == 0 || next.Index == first.Index + distance);
    }

    private static string Name(Hole hole, int length) => "{" + hole.Name + PartOf(hole, length) + "}";

    private static string PartOf(Hole hole, int length)
    {
        bool isWhole = hole.SecretLength == 0 || length == hole.SecretLength;
        if (isWhole)
        {
            return "";
        }

        int end = hole.Index + length;
        return end == hole.SecretLength
            ? FormattableString.Invariant($":{hole.Index}..")
            : FormattableString.Invariant($":{hole.Index}..{end}");
    }
}
