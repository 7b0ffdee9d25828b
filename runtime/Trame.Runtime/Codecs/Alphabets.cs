using System.Text;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>Sets of bytes as generated code writes them: ranges, each as first, hyphen, last.</summary>
internal static class Alphabets
{
    private const int RangeLength = 3;

    /// <summary>An alphabet that lacks more than this of a well-known one is told by what it holds.</summary>
    private const int MostExceptions = 16;

    /// <summary>Fewer neighbours than this are clearer one by one than as a range.</summary>
    private const int ShortestRange = 4;

    private static readonly (Phrase Name, string Members)[] WellKnown =
    [
        (RuntimePhrases.PrintableAscii, MembersOf(" -~")),
        (RuntimePhrases.Ascii, MembersOf("\u0000-\u007F")),
        (RuntimePhrases.AnyByte, MembersOf("\u0000-\u00FF")),
    ];

    /// <summary>A character for each byte of an alphabet.</summary>
    public static string MembersOf(string ranges)
    {
        var members = new StringBuilder();
        for (int i = 0; i < ranges.Length; i += RangeLength)
        {
            for (int code = ranges[i]; code <= ranges[i + RangeLength - 1]; code++)
            {
                members.Append((char)code);
            }
        }

        return members.ToString();
    }

    /// <summary>An alphabet by what it holds, or by what it leaves out.</summary>
    public static Phrase Describe(string ranges)
    {
        string members = MembersOf(ranges);
        foreach ((Phrase name, string whole) in WellKnown)
        {
            bool isPartOfIt = !members.AsSpan().ContainsAnyExceptInRange(whole[0], whole[^1]);
            if (isPartOfIt && whole.Length - members.Length <= MostExceptions)
            {
                string lacking = string.Concat(whole.Where(member => !members.Contains(member)));
                return lacking.Length == 0 ? name : RuntimePhrases.Except.With(name, List(lacking));
            }
        }

        return RuntimePhrases.Verbatim.With([List(members)]);
    }

    private static Phrase[] List(string members)
    {
        var parts = new List<Phrase>();
        for (int first = 0; first < members.Length; )
        {
            int count = NeighboursAt(members, first);
            if (count < ShortestRange)
            {
                parts.AddRange(members.Substring(first, count).Select(Literal));
            }
            else
            {
                parts.Add(RuntimePhrases.Range.With(Literal(members[first]), Literal(members[first + count - 1])));
            }

            first += count;
        }

        return [.. parts];
    }

    private static int NeighboursAt(string members, int first)
    {
        int count = 1;
        while (first + count < members.Length && members[first + count] == members[first] + count)
        {
            count++;
        }

        return count;
    }

    private static Phrase Literal(char member) => RuntimePhrases.Literal.With(new ByteString([(byte)member]));
}
