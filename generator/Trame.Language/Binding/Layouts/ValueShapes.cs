using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>Gives the shapes of the values that are allowed, for a <see cref="Refinement"/>.</summary>
internal static class ValueShapes
{
    private static readonly Dictionary<char, (int Low, int High)> DateParts = new()
    {
        ['M'] = (1, 12),
        ['d'] = (1, 31),
        ['H'] = (0, 23),
        ['m'] = (0, 59),
        ['s'] = (0, 59),
    };

    /// <summary>Whether each of its values has one place for each digit, and no sign or padding among them.</summary>
    public static bool IsPositional(NumberCodec number) =>
        number is { WidthField: null, Numerals.ReadPad: null, Signs: null, Format: not (NumberFormat.Varint or NumberFormat.Bits) }
        && number.MinWidth == number.MaxWidth
        && !(number.Format == NumberFormat.Digits && number.Numerals.IsSigned);

    /// <summary>A positional number, in some ranges.</summary>
    public static Shape Of(NumberCodec number, IEnumerable<(decimal Low, decimal High)> ranges)
    {
        IEnumerable<(decimal Low, decimal High)> written = ranges.SelectMany(range => AsWritten(number, range));
        IEnumerable<ByteSet[]> rows = written.SelectMany(range => Rows(number, range.Low, range.High, number.MaxWidth));
        return Shape.AnyOf(rows.Select(row => Row(number.IsLittleEndian ? Enumerable.Reverse(row) : row)));
    }

    public static Shape Of(EnumRef type, IEnumerable<EnumMemberModel> members) =>
        type.Number is { } number
            ? Of(number, members.Select(member => ((decimal)member.Value, (decimal)member.Value)))
            : Shape.AnyOf(members.SelectMany(member => member.Spellings).Select(spelling => new LiteralShape(spelling, type.IsAnyCase)));

    /// <summary>A pattern without a fraction of varying size. It leaves in such days as 31 February.</summary>
    public static Shape OfDate(string pattern)
    {
        var twoDigits = new NumberCodec(NumberFormat.Digits, 2, 2, new Numerals());
        var parts = new List<Shape>();
        for (int at = 0; at < pattern.Length; at += parts[parts.Count - 1].Max)
        {
            ByteSet character = DatePatterns.DigitLetters.Contains(pattern[at]) ? ByteSet.Digits : ByteSet.Of(pattern[at]);
            parts.Add(
                DateParts.TryGetValue(pattern[at], out var range) ? Of(twoDigits, [(range.Low, range.High)]) : new ByteShape(character)
            );
        }

        return Shape.Sequence([.. parts]);
    }

    /// <summary>A text that is none of some words, and starts with <paramref name="start"/>, which is left out.</summary>
    public static Shape Unlike(TextCodec text, List<string> words, string start = "")
    {
        List<string> longer = words.FindAll(word => word.Length > start.Length && word.StartsWith(start, StringComparison.Ordinal));
        ByteSet ofWords = ByteSet.Of(longer.Select(word => word[start.Length])) & text.Alphabet;
        List<Shape> options = start.Length >= text.Min && !words.Contains(start) ? [Shape.Empty] : [];
        if (start.Length < text.Max)
        {
            Shape rest = Shape.Run(text.Alphabet, Math.Max(text.Min - start.Length - 1, 0), text.Max - start.Length - 1);
            options.Add(Shape.Sequence(new ByteShape(text.Alphabet - ofWords), rest));
            options.AddRange(
                ofWords.Members.Select(next => Shape.Sequence(new ByteShape(ByteSet.Of(next)), Unlike(text, longer, start + next)))
            );
        }

        return Shape.AnyOf(options);
    }

    /// <summary>The bytes that a checksum of one byte can be.</summary>
    public static Shape OfByte(ChecksumItem checksum)
    {
        uint values = checksum is { Algorithm: not Algorithm.Fletcher, Modulus: { } modulus } ? modulus : uint.MaxValue;
        uint mask = checksum.Mask ?? checksum.WidthMask;
        IEnumerable<uint> results = ByteSet.All.Members.Select(code => (uint)code).Where(result => result < values);
        HashSet<uint> compared = [.. results.Select(result => (((result ^ checksum.XorOut) & mask) + checksum.Offset) & ~checksum.Ignore)];
        return new ByteShape(ByteSet.Of(ByteSet.All.Members.Where(code => compared.Contains(code & ~checksum.Ignore))));
    }

    public static Shape Row(IEnumerable<ByteSet> places) => Shape.Sequence([.. places.Select(place => new ByteShape(place))]);

    /// <summary>Negative numbers are written above the positive ones.</summary>
    private static IEnumerable<(decimal Low, decimal High)> AsWritten(NumberCodec number, (decimal Low, decimal High) range)
    {
        decimal wrap = number.NaturalMax - number.NaturalMin + 1;
        (decimal Low, decimal High)[] halves = [(Math.Max(range.Low, 0), range.High), (range.Low + wrap, Math.Min(range.High, -1) + wrap)];
        return halves.Where(half => half.Low <= half.High && half.High < wrap);
    }

    private static int RadixOf(NumberCodec number) =>
        number.Format switch
        {
            NumberFormat.Digits => 10,
            NumberFormat.Bcd => 100,
            NumberFormat.Binary => 256,
            _ => 16,
        };

    /// <summary>The numbers of some digits between two bounds, as rows that each give the bytes of every place, from the highest.</summary>
    private static IEnumerable<ByteSet[]> Rows(NumberCodec number, decimal low, decimal high, int width)
    {
        if (width == 0)
        {
            return
            [
                [],
            ];
        }

        decimal weight = NumberCodec.Power(RadixOf(number), width - 1);
        int first = (int)decimal.Floor(low / weight);
        int last = (int)decimal.Floor(high / weight);
        bool isFull = low % weight == 0 && high % weight == weight - 1;
        if (first == last || isFull)
        {
            ByteSet lead = Shape.Union(Enumerable.Range(first, last - first + 1).Select(digit => Spell(number, digit)));
            return Rows(number, low % weight, high % weight, width - 1).Select(rest => (ByteSet[])[lead, .. rest]);
        }

        // What is left between its two ends is full.
        decimal middle = (first + 1) * weight;
        decimal end = last * weight;
        IEnumerable<ByteSet[]> between = middle < end ? Rows(number, middle, end - 1, width) : [];
        return [.. Rows(number, low, middle - 1, width), .. between, .. Rows(number, end, high, width)];
    }

    private static ByteSet Spell(NumberCodec number, int digit) =>
        number.Format switch
        {
            NumberFormat.Binary => ByteSet.Of(digit),
            NumberFormat.Bcd => ByteSet.Of((digit / 10 * 16) + (digit % 10)),
            NumberFormat.Nibbles => ByteSet.Of(number.Zero + digit),
            _ when digit < 10 => ByteSet.Of('0' + digit),
            _ => ByteSet.Of('A' + digit - 10) | ByteSet.Of('a' + digit - 10),
        };
}
