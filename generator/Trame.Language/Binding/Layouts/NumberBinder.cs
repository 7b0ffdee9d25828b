using System.Globalization;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the number types.</summary>
internal sealed class NumberBinder(Module module, TypeSyntax type, OptionReader options, FieldBinder? earlier = null)
{
    /// <summary>As many as always fit in 64 bits with a sign.</summary>
    public const int MostDigits = 18;

    private const int MostHexDigits = 16;
    private const int MostDecimalCharacters = 27;

    // As many as always fit in 64 bits with a sign.
    private const int MostVarintBytes = 9;
    private const int MostBerBytes = 8;

    // The fifteen bytes after it stand for the other nibbles.
    private const char HighestZero = '\u00F0';

    private readonly ConstantReader _constants = module.Constants;

    private Expression Argument => type.Arguments[0];

    public Codec? Bind() =>
        type.Name.Text switch
        {
            "digits" => Digits(),
            "decimal" => Decimal(),
            "hex" => Hex(),
            "bcd" => Bcd(),
            "nibbles" => Nibbles(),
            "varint" => Varint(),
            "ber" => Ber(),
            _ => Binary(type.Name.Text),
        };

    /// <summary>Applies <c>scale</c>, <c>min</c> and <c>max</c>.</summary>
    public NumberCodec Bounded(NumberCodec codec, bool scales = true)
    {
        NumberCodec scaled = codec with { Scale = scales ? options.Integer("scale", 0, MostDigits) ?? 0 : 0 };
        NumberCodec withMin = scaled with { DeclaredMin = Bound("min", scaled) };
        return withMin with { DeclaredMax = Bound("max", withMin) };
    }

    /// <summary>A bound is written as a value, and kept as the number on the wire.</summary>
    private decimal? Bound(string option, NumberCodec codec)
    {
        if (options[option] is not { } expression || _constants.Number(expression) is not { } bound)
        {
            return null;
        }

        bool isInRange = bound >= codec.Min * codec.Step && bound <= codec.Max * codec.Step;
        if (!isInRange || bound % codec.Step != 0)
        {
            _constants.Refuse(expression, $"a value that the field can hold: {codec.DescribeBounds()}");
            return null;
        }

        return decimal.Truncate(bound / codec.Step);
    }

    private NumberCodec? Digits()
    {
        if (earlier?.Width is { } width && Argument is NameExpression name && name.Name == width.Field.Name)
        {
            module.Index.UseOwnField(name.Span, name.Name);
            return DigitsOf(width);
        }

        if (earlier?.Sizes.IsFormula(Argument) == true)
        {
            return earlier.Sizes.Bind(Argument, MostDigits) is { } rule ? DigitsOf(rule with { Min = Math.Max(rule.Min, 1) }) : null;
        }

        if (_constants.Size(Argument, 1, MostDigits) is not (int min, int max))
        {
            return null;
        }

        return Bounded(new NumberCodec(NumberFormat.Digits, min, max, Numerals(isFixed: min == max)) { Whole = Whole(min, max) });
    }

    private NumberCodec? DigitsOf(WidthChoice choice)
    {
        if (choice.Field.Codec is BrokenCodec)
        {
            module.Reporter.FailSilently();
            return null;
        }

        int narrowest = choice.Options.Min(option => option.Width);
        int widest = choice.Options.Max(option => option.Width);
        return Bounded(new NumberCodec(NumberFormat.Digits, narrowest, widest, Numerals(isFixed: true)) { WidthField = choice.Field.Name });
    }

    private NumberCodec DigitsOf(SizeRule rule) =>
        Bounded(
            new NumberCodec(NumberFormat.Digits, rule.Min, rule.Max, new Numerals()) { Size = rule, Whole = Whole(rule.Min, rule.Max) }
        );

    private NumberCodec? Hex()
    {
        if (_constants.Size(Argument, 1, MostHexDigits) is not (int min, int max))
        {
            return null;
        }

        // Two's complement needs a known width.
        var numerals = new Numerals(IsSigned: min == max && options.Flag("signed"));
        bool isLowerCase = options.Word("case", "upper", "lower") == "lower";
        return Bounded(new NumberCodec(NumberFormat.Hex, min, max, numerals) { IsLowerCase = isLowerCase, Whole = Whole(min, max) });
    }

    private NumberCodec? Bcd()
    {
        if (_constants.Integer(Argument, 1, MostDigits / 2) is not { } size)
        {
            return null;
        }

        bool isLittleEndian = options.Word("order", "big", "little") == "little";
        SignNibbles? signs = options["sign"] is { } sign ? BcdSigns(sign) : null;
        var numerals = new Numerals(IsSigned: signs is not null);
        return Bounded(new NumberCodec(NumberFormat.Bcd, size, size, numerals) { IsLittleEndian = isLittleEndian, Signs = signs });
    }

    private SignNibbles? BcdSigns(Expression sign)
    {
        if (_constants.String(sign) is not { } written)
        {
            return null;
        }
        int[] nibbles = [.. written.ToUpperInvariant().Select(digit => "0123456789ABCDEF".IndexOf(digit))];
        switch (nibbles)
        {
            case [> 9 and var minus]:
                return new SignNibbles(Plus: null, minus, IsLast: false);
            case [>= 0 and var plus, >= 0 and var minus] when plus != minus:
                return new SignNibbles(plus, minus, IsLast: options.Flag("sign_last"));
            default:
                _constants.Refuse(sign, "a nibble from \"A\" to \"F\" for a minus only when negative, or two signs such as \"CD\"");
                return null;
        }
    }

    private int Whole(int min, int max) => min == max ? 0 : options.Integer("whole", min, max) ?? 0;

    private NumberCodec? Varint()
    {
        bool isLittleEndian = options.Word("order", "big", "little") != "big";
        return MostBytes(1, MostVarintBytes) is { } size
            ? Bounded(new NumberCodec(NumberFormat.Varint, 1, size, new Numerals()) { IsLittleEndian = isLittleEndian })
            : null;
    }

    private NumberCodec? Ber() =>
        MostBytes(2, MostBerBytes) is { } size ? Bounded(new NumberCodec(NumberFormat.Ber, 1, size, new Numerals())) : null;

    /// <summary>Such a number takes as few bytes as it can, so <c>4</c> and <c>1..4</c> mean the same.</summary>
    private int? MostBytes(int lowest, int limit)
    {
        (Expression first, Expression last) = ConstantReader.Ends(Argument);
        bool startsAtOne = ReferenceEquals(first, last) || _constants.Integer(first, 1, 1) is not null;
        return startsAtOne ? _constants.Integer(last, lowest, limit) : null;
    }

    private NumberCodec? Nibbles()
    {
        int count = options.Integer("width", 1, MostHexDigits) ?? 2;
        if (_constants.Byte(Argument) is not { } zero)
        {
            return null;
        }

        if (zero > HighestZero)
        {
            _constants.Refuse(Argument, "a byte of at most 0xF0");
            return null;
        }

        return Bounded(new NumberCodec(NumberFormat.Nibbles, count, count, new Numerals()) { Zero = zero });
    }

    /// <summary>A name such as <c>u16be</c> is a letter for its kind, its number of bits, and its byte order.</summary>
    private Codec Binary(string name)
    {
        int bits = int.Parse(string.Concat(name.Where(char.IsDigit)), CultureInfo.InvariantCulture);
        int size = bits / 8;
        var codec = new NumberCodec(NumberFormat.Binary, size, size, new Numerals(IsSigned: name[0] == 'i'))
        {
            IsLittleEndian = name.EndsWith("le", StringComparison.Ordinal),
        };
        return name[0] == 'f' ? new FloatCodec(codec) : Bounded(codec);
    }

    private DecimalCodec? Decimal()
    {
        if (_constants.Size(Argument, 1, MostDecimalCharacters) is not (int min, int max))
        {
            return null;
        }

        // The point takes a character, and so does the digit before it.
        Numerals numerals = Numerals(isFixed: min == max);
        int? places = options.Integer("places", 0, Math.Max(max - 2, 0));
        int mostWhole = places > 0 ? max - places.Value - 1 : max;
        int whole = options.Integer("whole", 1, mostWhole) ?? 1;
        char point = options.Byte("point") ?? '.';
        decimal? least = options.Number("min");
        decimal? most = options.Number("max");

        bool isPointTaken = char.IsDigit(point) || point == '-' || point == numerals.ReadPad;
        if (isPointTaken || least > most)
        {
            const string Message = "The point must differ from digits, the minus and the padding, and 'min' may not exceed 'max'.";
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, Message);
        }

        return new DecimalCodec(min + numerals.SignWidth, max + numerals.SignWidth, numerals, places, whole, point, least, most);
    }

    private Numerals Numerals(bool isFixed) => WithPadding(Sign(), isFixed);

    private Numerals Sign()
    {
        if (options["sign"] is not { } sign)
        {
            return new Numerals();
        }

        switch (_constants.Bytes(sign))
        {
            case null:
                return new Numerals();
            case "-":
                return new Numerals(IsSigned: true);
            case [not ('-' or '\0') and var plus, '-']:
                return new Numerals(IsSigned: true, Plus: plus);
            default:
                _constants.Refuse(sign, "\"-\" for a minus only when negative, or two signs such as \"+-\" or \" -\"");
                return new Numerals();
        }
    }

    /// <summary>The first spelling of <c>pad</c> is written. Zeros are always read, and one other character can be.</summary>
    private Numerals WithPadding(Numerals numerals, bool isFixed)
    {
        if (options["pad"] is not { } pad || _constants.Spellings(pad) is not { } pads)
        {
            return numerals;
        }

        List<string> others = pads.FindAll(candidate => candidate != "0");
        bool arePads = others.All(other => other.Length == 1 && !char.IsDigit(other[0]) && other != "-");
        if (!isFixed || others.Count > 1 || !arePads)
        {
            _constants.Refuse(pad, "' ', or '0' | ' ' to write zeros and read both, on a field of fixed width");
            return numerals;
        }

        return numerals with
        {
            Pad = pads[0][0],
            ReadPad = others.Count == 0 ? null : others[0][0],
        };
    }
}
