using System.Globalization;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests.Expressions;

/// <summary>Works out expressions over one message twice: as formulas in generated code, and in scenarios that the kit runs.</summary>
internal sealed class BothWays
{
    private const string Enums = """
        enum Status : char { ACK = ACK; NAK = NAK; BUSY = 'B'; }
        enum Code : digits(2) [open = true] { FINE = 0; JAMMED = 7; }
        const sync = 0x7E;
        message Inner { digits(1) n; let twice = n * 2; }
        """;

    private const string Layout = """
        digits(2, sign = "+-") small; digits(3, scale = 2) price; hex(8) flags; hex(16) huge; Status status; Code code;
        text(4) word; bytes(2) raw; date("yyyyMMdd") day; time("HHmm") hour; repeated(3) digits(1) list; Inner inner; f32be real;
        optional "n" digits(1) number; optional "t" text(2) label;
        """;

    private static readonly string[] Fields =
    [
        .. "small price flags huge status code word raw day hour list inner real number label".Split(' '),
    ];

    private readonly Compiled _compiled;
    private readonly ConformanceSuite _suite;
    private readonly string _bytes;

    /// <param name="bytes">The message, a character for each byte.</param>
    /// <param name="expressions">Each gives a number, or true or false.</param>
    public BothWays(string bytes, IReadOnlyList<string> expressions)
    {
        string escaped = string.Concat(bytes.Select(code => $"\\x{(int)code:X2}"));
        string lets = string.Concat(Fields.Select(field => $"let {field} = plain.{field}; "));
        string setUp = $"let plain = decode(Plain, \"{escaped}\"); {lets}";
        IEnumerable<string> scenarios = expressions.Select(
            (expression, index) => $"scenario s{index} [effect = read] {{ {setUp} note text({expression}); }}"
        );
        _compiled = Generated.From($"{WithFormulas(expressions)}\nmessage Plain {{ {Layout} }}\n{string.Join("\n", scenarios)}").Compile();
        _suite = new ConformanceSuite(_compiled.Protocols[0]);
        _bytes = bytes;
    }

    /// <summary>A spec that has each expression as a formula, on a line of its own.</summary>
    public static string WithFormulas(IEnumerable<string> expressions)
    {
        IEnumerable<string> formulas = expressions.Select((expression, index) => $"let f{index} = {expression};\n");
        return $"{Enums}\nmessage Computed {{ {Layout}\n{string.Concat(formulas)}}}";
    }

    public string AsFormula(int index)
    {
        DecodeResult result = _compiled["Computed"].TryDecodeWhole(ByteString.FromText(_bytes).Span, out MessageValue message);
        Assert.True(result.IsSuccess, result.ToString());
        return WithoutTrailingZeros(FieldText.Format(message[$"f{index}"]));
    }

    public async Task<string> InScenarioAsync(int index)
    {
        CaseResult result = await _suite.RunAsync($"test/s{index}");
        return result.Notes is [var value] ? WithoutTrailingZeros(value) : result.Transcript;
    }

    private static string WithoutTrailingZeros(string value) =>
        decimal.TryParse(value, CultureInfo.InvariantCulture, out decimal number)
            ? number.ToString("0.############################", CultureInfo.InvariantCulture)
            : value;
}
