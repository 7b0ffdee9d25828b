namespace Trame.Language.Model;

/// <summary>A set of byte values, with one bit for each.</summary>
internal readonly record struct ByteSet(ulong Bits0, ulong Bits1, ulong Bits2, ulong Bits3)
{
    public static readonly ByteSet All = Range(0, byte.MaxValue);
    public static readonly ByteSet Ascii = Range(0, 0x7F);
    public static readonly ByteSet PrintableAscii = Range(' ', '~');
    public static readonly ByteSet Digits = Range('0', '9');
    public static readonly ByteSet Letters = Range('A', 'Z') | Range('a', 'z');
    public static readonly ByteSet HexDigits = Digits | Range('A', 'F') | Range('a', 'f');

    private const int WordBits = 64;
    private const int ValueCount = 256;
    private const int CaseBit = 0x20;

    public bool IsEmpty => this == default;

    public IEnumerable<char> Members => Enumerable.Range(0, ValueCount).Where(Contains).Select(code => (char)code);

    /// <summary>Its runs of neighbouring values.</summary>
    public IEnumerable<ByteRange> Ranges
    {
        get
        {
            int first = 0;
            foreach (char member in Members)
            {
                if (!Contains(member - 1))
                {
                    first = member;
                }

                if (!Contains(member + 1))
                {
                    yield return new ByteRange((char)first, member);
                }
            }
        }
    }

    public static ByteSet operator |(ByteSet a, ByteSet b) =>
        new(a.Bits0 | b.Bits0, a.Bits1 | b.Bits1, a.Bits2 | b.Bits2, a.Bits3 | b.Bits3);

    public static ByteSet operator &(ByteSet a, ByteSet b) =>
        new(a.Bits0 & b.Bits0, a.Bits1 & b.Bits1, a.Bits2 & b.Bits2, a.Bits3 & b.Bits3);

    public static ByteSet operator -(ByteSet a, ByteSet b) => a & new ByteSet(~b.Bits0, ~b.Bits1, ~b.Bits2, ~b.Bits3);

    /// <summary>The set of one value, which is empty when that is no byte.</summary>
    public static ByteSet Of(int code) => Range(code, code);

    public static ByteSet Of(IEnumerable<char> bytes) => bytes.Aggregate(default(ByteSet), (set, code) => set | Of(code));

    /// <summary>A byte, and with it the other case of a letter of ASCII.</summary>
    public static ByteSet InAnyCase(char code) => Letters.Contains(code) ? Of(code) | Of(code ^ CaseBit) : Of(code);

    /// <summary>Bytes with the letters of ASCII as capitals.</summary>
    public static string InCapitals(string bytes) =>
        string.Concat(bytes.Select(code => Letters.Contains(code) ? (char)(code & ~CaseBit) : code));

    public static ByteSet Range(int first, int last) => Below(last + 1) - Below(first);

    public bool Contains(int code)
    {
        ulong word = code switch
        {
            < 0 or >= ValueCount => 0,
            < WordBits => Bits0,
            < 2 * WordBits => Bits1,
            < 3 * WordBits => Bits2,
            _ => Bits3,
        };
        ulong bit = 1UL << (code % WordBits);
        return (word & bit) != 0;
    }

    public bool Overlaps(ByteSet other) =>
        ((Bits0 & other.Bits0) | (Bits1 & other.Bits1) | (Bits2 & other.Bits2) | (Bits3 & other.Bits3)) != 0;

    private static ByteSet Below(int code) =>
        new(LowBits(code), LowBits(code - WordBits), LowBits(code - (2 * WordBits)), LowBits(code - (3 * WordBits)));

    private static ulong LowBits(int count) =>
        count switch
        {
            <= 0 => 0,
            >= WordBits => ulong.MaxValue,
            _ => (1UL << count) - 1,
        };
}
