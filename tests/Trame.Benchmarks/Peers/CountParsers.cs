using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Parlot.Fluent;
using Pidgin;
using Trame.Specs.Generique;

namespace Trame.Benchmarks.Peers;

/// <summary>The other ways in which people decode a frame. Each is given exactly one, and gives null when it is not valid.</summary>
internal static partial class CountParsers
{
    private const string Displays = " CFAM";

    private static readonly Parlot.Fluent.Parser<Count> ParlotCount = Parsers
        .Literals.Char('\x01')
        .SkipAnd(ParlotNumber(2, 2))
        .And(ParlotNumber(2, 2))
        .AndSkip(Parsers.Literals.Char('\x1D'))
        .And(ParlotNumber(1, 4))
        .AndSkip(Parsers.Literals.Char('\x1D'))
        .And(Parsers.Literals.Pattern(Displays.Contains, 1, 1))
        .AndSkip(Parsers.Literals.Char('\x04'))
        .Then(static parts => new Count(parts.Item1, parts.Item2, parts.Item3, (Display)parts.Item4.Span[0]))
        .Eof();

    private static readonly Parser<byte, int> PidginDigit = Pidgin
        .Parser<byte>.Token(static code => char.IsAsciiDigit((char)code))
        .Select(static code => code - '0');

    private static readonly Parser<byte, int> PidginPair = Parser.Map(
        static (tens, units) => (tens * 10) + units,
        PidginDigit,
        PidginDigit
    );

    private static readonly Parser<byte, int> PidginPlaces = Parser.Map(
        static (first, second, third, fourth) => Append(Append(Append(first, second), third), fourth),
        PidginDigit,
        PidginDigit.Optional(),
        PidginDigit.Optional(),
        PidginDigit.Optional()
    );

    private static readonly Parser<byte, Count> PidginCount = Parser.Map(
        static (controller, carPark, places, display) => new Count(controller, carPark, places, (Display)display),
        Pidgin.Parser<byte>.Token(Hand.Soh).Then(PidginPair),
        PidginPair.Before(Pidgin.Parser<byte>.Token(Hand.Gs)),
        PidginPlaces.Before(Pidgin.Parser<byte>.Token(Hand.Gs)),
        Pidgin
            .Parser<byte>.Token(static code => Displays.Contains((char)code))
            .Before(Pidgin.Parser<byte>.Token(Hand.Eot))
            .Before(Pidgin.Parser<byte>.End)
    );

    public static Count? WithRegex(byte[] frame)
    {
        Span<char> text = stackalloc char[16];
        return Encoding.Latin1.TryGetChars(frame, text, out int length) && Shape().IsMatch(text[..length])
            ? new(Number(text[1..3]), Number(text[3..5]), Number(text[6..(length - 3)]), (Display)text[length - 2])
            : null;
    }

    public static Count? WithSplit(byte[] frame) =>
        Encoding.Latin1.GetString(frame).Split('\x1D')
            is [['\x01', _, _, _, _] head, { Length: >= 1 and <= 4 } places, [var display, '\x04']]
        && IsNumber(head.AsSpan(1))
        && IsNumber(places)
        && Displays.Contains(display)
            ? new(Parse(head.AsSpan(1, 2)), Parse(head.AsSpan(3)), Parse(places), (Display)display)
            : null;

    public static Count? WithParlot(byte[] frame) => ParlotCount.TryParse(Encoding.Latin1.GetString(frame), out Count count) ? count : null;

    public static Count? WithPidgin(byte[] frame) => PidginCount.Parse(frame.AsSpan()) is { Success: true } result ? result.Value : null;

    [GeneratedRegex(@"^\x01[0-9]{4}\x1D[0-9]{1,4}\x1D[ CFAM]\x04\z")]
    private static partial Regex Shape();

    private static Parlot.Fluent.Parser<int> ParlotNumber(int min, int max) =>
        Parsers.Literals.Pattern(char.IsAsciiDigit, min, max).Then(static digits => Number(digits.Span));

    private static int Append(int number, Maybe<int> digit) => digit.HasValue ? (number * 10) + digit.Value : number;

    private static bool IsNumber(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static int Parse(ReadOnlySpan<char> digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static int Number(ReadOnlySpan<char> digits)
    {
        int number = 0;
        foreach (char digit in digits)
        {
            number = (number * 10) + (digit - '0');
        }

        return number;
    }
}
