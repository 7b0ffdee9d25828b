using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the number types.</summary>
internal sealed class NumberBinder(Values values, TypeSyntax type, Options options, WidthChoice? width = null)
{
    public const int MostDigits = 18;

    public static readonly string[] TypeNames =
    [
        "digits",
        "hex",
        "decimal",
        "bcd",
        "nibbles",
        "u8",
        "i8",
        .. from kind in "ui" from bits in new[] { 16, 24, 32, 40, 48, 64 } from order in new[] { "be", "le" } select $"{kind}{bits}{order}",
        "f32be",
        "f32le",
        "f64be",
        "f64le",
    ];

    private Expression Size => type.Arguments[0];

    public Codec? Bind() =>
        type.Name.Text switch
        {
            "digits" => Digits(),
            "decimal" => Decimal(),
            "hex" => values.Size(Size, 1, 16) is var (min, max)
                ? Bounded(
                    new(NumberFormat.Hex, min, max, new(min == max && options.Flag("signed")))
                    {
                        IsLowerCase = options.Word("case", "upper", "lower") == "lower",
                    }
                )
                : null,
            "bcd" => values.Integer(Size, 1, MostDigits / 2) is { } size
                ? Bounded(new(NumberFormat.Bcd, size, size, new()) { IsLittleEndian = options.Word("order", "big", "little") == "little" })
                : null,
            "nibbles" => Nibbles(),
            var name => Binary(name),
        };

    /// <summary>Applies <c>scale</c>, <c>min</c> and <c>max</c>.</summary>
    public NumberCodec Bounded(NumberCodec codec)
    {
        codec = codec with { Scale = options.Integer("scale", 0, MostDigits) ?? 0 };
        NumberCodec withMin = codec with { DeclaredMin = Bound("min", codec) };
        return withMin with { DeclaredMax = Bound("max", withMin) };
    }

    private decimal? Bound(string name, NumberCodec codec) =>
        options[name] is not { } expression || values.Number(expression) is not { } bound ? null
        : bound >= codec.Min * codec.Step && bound <= codec.Max * codec.Step && bound % codec.Step == 0
            ? decimal.Truncate(bound / codec.Step)
        : values.Wrong<decimal?>(expression, $"a value that the field can hold: {codec.Bounds}");

    private NumberCodec? Digits()
    {
        if (Size is NameExpression name && name.Name == width?.Field.Name)
        {
            (int narrowest, int widest) = (width.Options.Min(option => option.Width), width.Options.Max(option => option.Width));
            return Bounded(new(NumberFormat.Digits, narrowest, widest, Numerals(isFixed: true)) { WidthField = width.Field.Name });
        }

        return values.Size(Size, 1, MostDigits) is var (min, max)
            ? Bounded(new(NumberFormat.Digits, min, max, Numerals(min == max)))
            : null;
    }

    private NumberCodec? Nibbles()
    {
        int count = options.Integer("width", 1, 16) ?? 2;
        return values.Byte(Size) is not { } zero ? null
            : zero <= 0xF0 ? Bounded(new(NumberFormat.Nibbles, count, count, new()) { Zero = zero })
            : values.Wrong<NumberCodec>(Size, "a byte of at most 0xF0");
    }

    private Codec Binary(string name)
    {
        int size = int.Parse(name.Trim('u', 'i', 'f', 'b', 'l', 'e'), System.Globalization.CultureInfo.InvariantCulture) / 8;
        var codec = new NumberCodec(NumberFormat.Binary, size, size, new(name[0] == 'i'))
        {
            IsLittleEndian = name.EndsWith("le", StringComparison.Ordinal),
        };
        return name[0] == 'f' ? new FloatCodec(codec) : Bounded(codec);
    }

    private DecimalCodec? Decimal()
    {
        if (values.Size(Size, 1, 27) is not var (min, max))
        {
            return null;
        }

        Numerals numerals = Numerals(min == max);
        int? places = options.Integer("places", 0, Math.Max(max - 2, 0));
        int whole = options.Integer("whole", 1, places > 0 ? max - places.Value - 1 : max) ?? 1;
        char point = options.Byte("point") ?? '.';
        var codec = new DecimalCodec(
            min + numerals.SignWidth,
            max + numerals.SignWidth,
            numerals,
            places,
            whole,
            point,
            options.Number("min"),
            options.Number("max")
        );
        if (char.IsDigit(point) || point == '-' || point == numerals.ReadPad || codec.Min > codec.Max)
        {
            values.Reporter.Report(
                DiagnosticKinds.BadValue,
                type.Name.Span,
                "The point must differ from digits, the minus and the padding, and 'min' may not exceed 'max'."
            );
        }

        return codec;
    }

    private Numerals Numerals(bool isFixed)
    {
        var numerals = new Numerals();
        if (options["sign"] is { } sign && values.Bytes(sign) is { } signs)
        {
            numerals =
                signs == "-" ? new(IsSigned: true)
                : signs.Length == 2 && signs[1] == '-' && signs[0] is not ('-' or '\0') ? new(IsSigned: true, Plus: signs[0])
                : values.Wrong<Numerals>(sign, "\"-\" for a minus only when negative, or two signs such as \"+-\" or \" -\"") ?? numerals;
        }

        if (options["pad"] is { } pad && values.Spellings(pad) is { } pads)
        {
            List<string> others = pads.FindAll(candidate => candidate != "0");
            return isFixed && others.Count <= 1 && others.All(other => other.Length == 1 && !char.IsDigit(other[0]) && other != "-")
                ? numerals with
                {
                    Pad = pads[0][0],
                    ReadPad = others.Count == 0 ? null : others[0][0],
                }
                : values.Wrong<Numerals>(pad, "' ', or '0' | ' ' to write zeros and read both, on a field of fixed width") ?? numerals;
        }

        return numerals;
    }
}
