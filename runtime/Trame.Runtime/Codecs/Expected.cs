using System.ComponentModel;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>For generated code: what a spec allows, as data. Each member's summary shows how it reads in English.</summary>
/// <remarks>
/// <para>
/// A decoder keeps one in a static field: <c>new Expectation("kg", Expected.Digits(1, 4), "2.B")</c>.
/// A validator makes one only in the branch that has found a rule broken, so that a valid value allocates nothing:
/// <c>violations = Rules.Add(violations, "kg", Expected.Range(0, 99), value.Kg)</c>.
/// <see cref="Rules"/> has members of its own for a secret, a <c>require</c>, a <c>when</c> and words that do not read back.
/// </para>
/// <para>
/// An alphabet is given as <see cref="Runs.Bytes"/> takes it, each range as first, hyphen, last; null is any byte.
/// A <see cref="decimal"/> shows the places that its literal has. A float is expected as its <see cref="Bytes"/>, an open enum as
/// its number, and any other enum as <c>OneOf(Named(Literal("C"u8), "FULL"), Named(3, "OFF"))</c>.
/// </para>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Expected
{
    private const int MostChoicesShown = 12;
    private const int NibbleValues = 16;

    /// <summary><c>a value</c>.</summary>
    public static Phrase Value => RuntimePhrases.Value;

    /// <summary><c>a bit</c>.</summary>
    public static Phrase Bit => RuntimePhrases.Bit;

    /// <summary><c>no space at the start or the end</c>.</summary>
    public static Phrase Trimmed => RuntimePhrases.Trimmed;

    /// <summary><c>a checksum</c>.</summary>
    public static Phrase Checksum => RuntimePhrases.Checksum;

    /// <summary><c>a length that fits what it covers</c>.</summary>
    public static Phrase PossibleLength => RuntimePhrases.PossibleLength;

    /// <summary><c>as many bytes as the length says</c>.</summary>
    public static Phrase AnnouncedBytes => RuntimePhrases.AnnouncedBytes;

    /// <summary><c>the length of what it covers</c>.</summary>
    public static Phrase ExactLength => RuntimePhrases.ExactLength;

    /// <summary><c>nothing more</c>.</summary>
    public static Phrase NothingMore => RuntimePhrases.NothingMore;

    /// <summary><c>a whole block of COBS</c>.</summary>
    public static Phrase CobsBlock => RuntimePhrases.CobsBlock;

    /// <summary><c>no other word</c>.</summary>
    public static Phrase NoOtherWord => RuntimePhrases.NoOtherWord;

    /// <summary><c>a year from 1970 to 2069</c>.</summary>
    public static Phrase TwoDigitYear => RuntimePhrases.YearWithin.With(Dates.FirstTwoDigitYear, Dates.FirstTwoDigitYear + 99);

    /// <summary>The name of a message, or the text of a <c>require</c>, as the spec writes it.</summary>
    public static Phrase AsWritten(string text) => Phrase.Verbatim(text);

    /// <summary><c>0 to 99</c>.</summary>
    public static Phrase Range(decimal min, decimal max) => RuntimePhrases.Range.With(min, max);

    /// <summary><c>2 digits</c>, or <c>1 to 4 digits</c>.</summary>
    public static Phrase Digits(int min, int max) => Amount(RuntimePhrases.Digits, min, max);

    /// <summary><c>2 hex digits</c>.</summary>
    public static Phrase HexDigits(int min, int max) => Amount(RuntimePhrases.HexDigits, min, max);

    /// <summary><c>3 bits</c>.</summary>
    public static Phrase Bits(int min, int max) => Amount(RuntimePhrases.Bits, min, max);

    /// <summary><c>1 to 8 elements</c>.</summary>
    public static Phrase Elements(int min, int max) => Amount(RuntimePhrases.Elements, min, max);

    /// <summary><c>2 bytes</c>, or <c>0 to 9 bytes of ASCII</c>.</summary>
    public static Phrase Bytes(int min, int max, string? alphabet = null) => Within(Amount(RuntimePhrases.Bytes, min, max), alphabet);

    /// <summary><c>3 characters of printable ASCII but "!"</c>.</summary>
    public static Phrase Characters(int min, int max, string? alphabet = null) =>
        Within(Amount(RuntimePhrases.Characters, min, max), alphabet);

    /// <summary><c>2 bytes of BCD</c>.</summary>
    public static Phrase Bcd(int min, int max) => RuntimePhrases.Bcd.With(Bytes(min, max));

    /// <summary><c>2 characters from "0" to "?"</c>.</summary>
    public static Phrase Nibbles(int min, int max, byte zero)
    {
        char last = (char)Math.Min(zero + NibbleValues - 1, byte.MaxValue);
        return RuntimePhrases.Nibbles.With(Characters(min, max), Alphabets.Describe($"{(char)zero}-{last}"));
    }

    /// <summary><c>"+" or "-", then 4 digits</c>.</summary>
    public static Phrase WithSign(char plus, Phrase number) => RuntimePhrases.Signed.With(plus.ToString(), number);

    /// <summary><c>a number of 1 to 6 characters with 2 decimals, at least 0, at most 99.5</c>.</summary>
    public static Phrase Number(int minWidth, int maxWidth, int? places = null, decimal? min = null, decimal? max = null)
    {
        Phrase number = RuntimePhrases.Number.With(Characters(minWidth, maxWidth));
        if (places is not null)
        {
            number = RuntimePhrases.WithPlaces.With(number, places);
        }

        return Bounded(number, min, max);
    }

    /// <summary><c>a number of 1 to 24 characters, such as 1.5E+03, at least 0</c>.</summary>
    public static Phrase Real(int minWidth, int maxWidth, decimal? min, decimal? max) =>
        Bounded(RuntimePhrases.Real.With(Characters(minWidth, maxWidth)), min, max);

    /// <summary><c>a number that ends within 4 bytes</c>.</summary>
    public static Phrase SelfSized(int max) => RuntimePhrases.SelfSized.With(Bytes(max, max));

    /// <summary><c>0 to 32 bytes of utf8</c>.</summary>
    public static Phrase Encoded(int min, int max, string encoding) => RuntimePhrases.OfAlphabet.With(Bytes(min, max), encoding);

    /// <summary><c>a size of n - 5</c>.</summary>
    public static Phrase SizeOf(string formula) => RuntimePhrases.SizeOf.With(formula);

    /// <summary><c>0 to 250 as its size, n - 5</c>.</summary>
    public static Phrase SizeWithin(int min, int max, string formula) => RuntimePhrases.SizeWithin.With(Range(min, max), formula);

    /// <summary><c>at most 1500 bytes in all</c>.</summary>
    public static Phrase AtMostInAll(int bytes) => RuntimePhrases.AtMostInAll.With(Bytes(bytes, bytes));

    /// <summary><c>a number of 6 characters, not negative</c>.</summary>
    public static Phrase NotNegative(Phrase number) => RuntimePhrases.NotNegative.With(number);

    /// <summary><c>at most 2 decimals</c>.</summary>
    public static Phrase AtMostPlaces(int places) => RuntimePhrases.AtMostPlaces.With(places);

    /// <summary><c>no more digits than 'width' allows</c>.</summary>
    public static Phrase DigitsWithin(string widthField) => RuntimePhrases.DigitsWithin.With(widthField);

    /// <summary><c>1 to 8 characters, and no Keyword</c>.</summary>
    public static Phrase Unlike(Phrase text, string enumName) => RuntimePhrases.Unlike.With(text, enumName);

    /// <summary><c>no "0" at the start</c>.</summary>
    public static Phrase NoPadAtStart(byte pad) => RuntimePhrases.NoPadAtStart.With(new ByteString([pad]));

    /// <summary><c>no " " at the end</c>.</summary>
    public static Phrase NoPadAtEnd(byte pad) => RuntimePhrases.NoPadAtEnd.With(new ByteString([pad]));

    /// <summary><c>a date as ddMMyy</c>.</summary>
    public static Phrase Date(string pattern) => RuntimePhrases.Date.With(pattern);

    /// <summary><c>a time as HHmm</c>.</summary>
    public static Phrase Time(string pattern) => RuntimePhrases.Time.With(pattern);

    /// <summary><c>a date and time as ddMMyyHHmm</c>.</summary>
    public static Phrase DateAndTime(string pattern) => RuntimePhrases.DateAndTime.With(pattern);

    /// <summary><c>STX "P" 0xFF</c>, or <c>nothing</c>.</summary>
    public static Phrase Literal(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? RuntimePhrases.Nothing : RuntimePhrases.Literal.With(new ByteString(bytes));

    /// <summary><c>"C" (FULL)</c>: a <see cref="Literal"/> or a number, with the name of the member or field that it stands for.</summary>
    public static Phrase Named(object value, string name) => RuntimePhrases.Named.With(value, name);

    /// <summary><c>a, b or c</c>, of phrases, numbers or names. Past 12 it ends in <c>or another</c>, so 13 are enough.</summary>
    public static Phrase OneOf(params object[] choices) =>
        choices switch
        {
            [Phrase only] => only,
            { Length: <= 1 } => RuntimePhrases.Verbatim.With([choices]),
            { Length: > MostChoicesShown } => RuntimePhrases.OrAnother.With([choices[..MostChoicesShown]]),
            _ => RuntimePhrases.Either.With(choices[..^1], choices[^1]),
        };

    /// <summary><c>exactly one of a, b or c</c>.</summary>
    public static Phrase ExactlyOneOf(params string[] fields) => RuntimePhrases.ExactlyOneOf.With(OneOf([.. fields]));

    /// <summary><c>0x40 in the bits 0xC0</c>.</summary>
    public static Phrase FixedBits(ulong value, ulong mask) => RuntimePhrases.FixedBits.With(value, mask);

    /// <summary><c>0x0 in its reserved bits</c>.</summary>
    public static Phrase ReservedBits(ulong value) => RuntimePhrases.ReservedBits.With(value);

    /// <summary><c>2 digits, then the end of the word</c>.</summary>
    public static Phrase WholeWord(Phrase value) => RuntimePhrases.WholeWord.With(value);

    /// <summary><c>at most 2 of these</c>.</summary>
    public static Phrase AtMostWords(int count) => RuntimePhrases.AtMostWords.With(count);

    private static Phrase Amount(Phrase unit, int min, int max) => min == max ? unit.With(max, max) : unit.With(Range(min, max), max);

    private static Phrase Bounded(Phrase number, decimal? min, decimal? max)
    {
        Phrase withMin = min is null ? number : RuntimePhrases.AtLeast.With(number, min);
        return max is null ? withMin : RuntimePhrases.AtMost.With(withMin, max);
    }

    private static Phrase Within(Phrase amount, string? alphabet)
    {
        Phrase allowed = alphabet is null ? RuntimePhrases.AnyByte : Alphabets.Describe(alphabet);
        return allowed == RuntimePhrases.AnyByte ? amount : RuntimePhrases.OfAlphabet.With(amount, allowed);
    }
}
