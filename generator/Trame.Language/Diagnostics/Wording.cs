using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Diagnostics;

/// <summary>Says in English what a codec allows, for diagnostics and for docs. A failure at run time has the runtime's words.</summary>
internal static class Wording
{
    /// <summary>A set that lacks more than this of a well-known one is told by what it holds.</summary>
    private const int MostExceptions = 16;

    /// <summary>Fewer neighbours than this are clearer one by one than as a range.</summary>
    private const int ShortestRange = 4;

    private const int HighestNibble = 15;

    private static readonly NamedSet[] WellKnown =
    [
        new("printable ASCII", ByteSet.PrintableAscii),
        new("ASCII", ByteSet.Ascii),
        new("any byte", ByteSet.All),
    ];

    public static string Describe(this Codec codec) =>
        codec switch
        {
            NumberCodec { Numerals.Plus: { } plus } number => $"\"{plus}\" or \"-\", then {Numerals(number)}",
            NumberCodec number => Numerals(number),
            DecimalCodec number => Decimal(number),
            RealCodec real => $"a number of {Printable.Amount(real.MinWidth, real.MaxWidth, "character")}, such as 1.5E+03",
            FloatCodec real => real.Bits.Describe(),
            TextCodec text => text.Describe(text.Min),
            DateCodec { Kind: DateKind.Date } date => $"a date as {date.Pattern}",
            DateCodec { Kind: DateKind.Time } time => $"a time as {time.Pattern}",
            DateCodec moment => $"a date and time as {moment.Pattern}",
            EnumCodec { Enum: { IsOpen: true, Number: { } number } } => number.Describe(),
            EnumCodec closed => Printable.OneOf(closed.Enum.Members.Select(Member)),
            MessageCodec message => message.Type.Name,
            FlagCodec => "a bit",
            BrokenCodec => "a value",
            _ => throw new ArgumentOutOfRangeException(nameof(codec)),
        };

    public static string Describe(this TextCodec text, int shortest)
    {
        if (text.Encoding is { } encoding)
        {
            return $"{Printable.Amount(shortest, text.Max, "byte")} of {encoding.Name}";
        }
        string amount = Printable.Amount(shortest, text.Max, text.IsBytes ? "byte" : "character");
        string alphabet = text.Alphabet == ByteSet.All ? "" : $" of {text.Alphabet.Describe()}";
        string unlike = text.Unlike is null ? "" : $", and no {text.Unlike.Name}";
        return amount + alphabet + unlike;
    }

    public static string DescribeBounds(this NumberCodec number) =>
        Printable.Number(number.Min * number.Step) + " to " + Printable.Number(number.Max * number.Step);

    /// <summary>A set by what it holds, or by what it leaves out.</summary>
    public static string Describe(this ByteSet set)
    {
        foreach (NamedSet known in WellKnown)
        {
            ByteSet lacking = known.Set - set;
            bool isPartOfIt = (set - known.Set).IsEmpty;
            if (isPartOfIt && lacking.Members.Count() <= MostExceptions)
            {
                return lacking.IsEmpty ? known.Name : $"{known.Name} but {List(lacking)}";
            }
        }

        return List(set);
    }

    private static string List(ByteSet set) => string.Join(", ", set.Ranges.SelectMany(List));

    private static IEnumerable<string> List(ByteRange range)
    {
        int count = range.Last - range.First + 1;
        return count < ShortestRange
            ? ByteSet.Range(range.First, range.Last).Members.Select(Byte)
            : [$"{Byte(range.First)} to {Byte(range.Last)}"];
    }

    private static string Byte(char code) => Printable.Bytes(code.ToString());

    private static string Numerals(NumberCodec number)
    {
        string Amount(string unit) => Printable.Amount(number.MinWidth, number.MaxWidth, unit);
        return number.Format switch
        {
            NumberFormat.Digits => Amount("digit"),
            NumberFormat.Hex => Amount("hex digit"),
            NumberFormat.Nibbles => Amount("character") + " from " + ByteSet.Range(number.Zero, number.Zero + HighestNibble).Describe(),
            NumberFormat.Bcd => Amount("byte") + " of BCD",
            NumberFormat.Bits => Amount("bit"),
            _ => Amount("byte"),
        };
    }

    private static string Decimal(DecimalCodec number)
    {
        string width = Printable.Amount(number.MinWidth, number.MaxWidth, "character");
        string places = number.Places is { } count ? " with " + Printable.Amount(count, count, "decimal") : "";
        string atLeast = number.Min is { } min ? ", at least " + Printable.Number(min) : "";
        string atMost = number.Max is { } max ? ", at most " + Printable.Number(max) : "";
        return $"a number of {width}{places}{atLeast}{atMost}";
    }

    private static string Member(EnumMemberModel member)
    {
        string written = member.Spellings.Count > 0 ? Printable.Bytes(member.Spellings[0]) : Printable.Number(member.Value);
        return $"{written} ({member.Name})";
    }

    private sealed record NamedSet(string Name, ByteSet Set);
}
