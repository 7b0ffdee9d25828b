using Trame.Language.Text;

namespace Trame.Language.Model;

/// <summary>A set of byte values.</summary>
internal readonly record struct ByteSet(ulong Bits0, ulong Bits1, ulong Bits2, ulong Bits3)
{
    public static readonly ByteSet All = Range(0, 0xFF);
    public static readonly ByteSet PrintableAscii = Range(' ', '~');
    public static readonly ByteSet Digits = Range('0', '9');
    public static readonly ByteSet HexDigits = Digits | Range('A', 'F') | Range('a', 'f');

    public bool IsEmpty => this == default;

    public IEnumerable<char> Members => Enumerable.Range(0, 256).Where(Contains).Select(code => (char)code);

    /// <summary>Its runs of neighbouring values.</summary>
    public IEnumerable<ByteRange> Ranges
    {
        get
        {
            for (int code = 0, first = -1; code <= 256; code++)
            {
                if (Contains(code) && first < 0)
                {
                    first = code;
                }
                else if (!Contains(code) && first >= 0)
                {
                    yield return new ByteRange((char)first, (char)(code - 1));
                    first = -1;
                }
            }
        }
    }

    public static ByteSet operator |(ByteSet a, ByteSet b) =>
        new(a.Bits0 | b.Bits0, a.Bits1 | b.Bits1, a.Bits2 | b.Bits2, a.Bits3 | b.Bits3);

    public static ByteSet operator &(ByteSet a, ByteSet b) =>
        new(a.Bits0 & b.Bits0, a.Bits1 & b.Bits1, a.Bits2 & b.Bits2, a.Bits3 & b.Bits3);

    public static ByteSet operator -(ByteSet a, ByteSet b) => a & new ByteSet(~b.Bits0, ~b.Bits1, ~b.Bits2, ~b.Bits3);

    public static ByteSet Of(int code)
    {
        ulong bit = 1UL << (code & 63);
        return (code >> 6) switch
        {
            0 => new(bit, 0, 0, 0),
            1 => new(0, bit, 0, 0),
            2 => new(0, 0, bit, 0),
            3 => new(0, 0, 0, bit),
            _ => default,
        };
    }

    public static ByteSet Of(IEnumerable<char> bytes) => bytes.Aggregate(default(ByteSet), (set, code) => set | Of(code));

    public static ByteSet Range(int first, int last) => Below(last + 1) - Below(first);

    public bool Contains(int code) =>
        (
            (code >> 6) switch
            {
                0 => Bits0,
                1 => Bits1,
                2 => Bits2,
                3 => Bits3,
                _ => 0UL,
            } & (1UL << (code & 63))
        ) != 0;

    public bool Overlaps(ByteSet other) =>
        ((Bits0 & other.Bits0) | (Bits1 & other.Bits1) | (Bits2 & other.Bits2) | (Bits3 & other.Bits3)) != 0;

    /// <summary>The set in words, by what it holds or by what it leaves out.</summary>
    public string Describe()
    {
        static string List(ByteSet set) =>
            string.Join(
                ", ",
                set.Ranges.SelectMany(range =>
                    range.Last - range.First < 3
                        ? Range(range.First, range.Last).Members.Select(code => Printable.Bytes(code.ToString()))
                        : [$"{Printable.Bytes(range.First.ToString())} to {Printable.Bytes(range.Last.ToString())}"]
                )
            );

        foreach (
            (ByteSet whole, string name) in new[] { (PrintableAscii, "printable ASCII"), (Range(0, 0x7F), "ASCII"), (All, "any byte") }
        )
        {
            if ((this - whole).IsEmpty && (whole - this).Members.Count() <= 16)
            {
                return this == whole ? name : $"{name} but {List(whole - this)}";
            }
        }

        return List(this);
    }

    private static ByteSet Below(int code)
    {
        static ulong Lowest(int count) =>
            count <= 0 ? 0
            : count >= 64 ? ulong.MaxValue
            : (1UL << count) - 1;

        return new(Lowest(code), Lowest(code - 64), Lowest(code - 128), Lowest(code - 192));
    }
}
