using Trame.Language.Binding.Formulas;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a checksum's algorithm, arithmetic and rendering. Its range is bound with the other ranges.</summary>
internal sealed class ChecksumBinder(Module module, ChecksumSyntax syntax)
{
    private const int MostBits = 32;

    private static readonly Dictionary<string, Algorithm> Algorithms = new()
    {
        ["xor"] = Algorithm.Xor,
        ["sum"] = Algorithm.Sum,
        ["negated_sum"] = Algorithm.NegatedSum,
        ["fletcher"] = Algorithm.Fletcher,
        ["crc"] = Algorithm.Crc,
    };

    private readonly OptionReader _options = new([.. syntax.Algorithm.Named, .. syntax.Options], module.Constants);

    /// <summary>Binds one that is an item of its own, and so may be optional.</summary>
    public PendingItem? BindAmongItems(FieldBinder fields)
    {
        Expression? condition = syntax.IsOptional ? _options["when"] : null;
        if (Bind() is not { } item)
        {
            return null;
        }
        BlamedItem blamed = BlamedItem.Of(syntax);
        Shape number = FieldShapes.Of(item.Codec, blamed);
        if (!syntax.IsOptional)
        {
            return new PendingItem(syntax, item, number);
        }

        string prefix = syntax.Prefix is { } bytes ? module.Constants.Bytes(bytes) ?? "" : "";
        Shape present = Shape.Sequence(new LiteralShape(prefix), number);
        BoundExpression? when = condition is null ? null : new FormulaBinder(module, fields.Bound).BindCondition(condition);
        item = item with { IsOptional = true, Prefix = prefix, When = when, First = present.First };
        return new PendingItem(syntax, item, new LoopShape(present, fewest: 0, most: 1, when is null ? blamed : null));
    }

    public ChecksumItem? Bind()
    {
        Token name = syntax.Algorithm.Name;
        bool isKnown = Algorithms.TryGetValue(name.Text, out Algorithm algorithm);
        if (!isKnown)
        {
            module.Unknown.Report(name.Span, "checksum", name.Text, Algorithms.Keys);
        }

        NumberCodec? codec = new CodecBinder(module).BindPlainNumber(
            syntax.Type,
            "A checksum",
            mayVary: syntax.Type.Name.Text is "hex" or "digits"
        );
        if (!isKnown || codec is null)
        {
            _options.Abandon();
            return null;
        }

        if (codec.Min > 0)
        {
            Report(syntax.Type, "A checksum has no 'min'. To keep it above control characters, give it an 'offset'.");
        }

        int width = _options.Integer("width", 1, MostBits) ?? UsualWidth(algorithm, codec);
        ChecksumItem item = WithParameters(new ChecksumItem(algorithm, Range: default, codec, width));
        item = item with
        {
            XorOut = _options.Unsigned("xor_out", 0, item.WidthMask) ?? 0,
            Mask = _options.Unsigned("mask", 1, item.WidthMask),
            Offset = _options.Unsigned("offset", 0, uint.MaxValue) ?? 0,
            Ignore = _options.Unsigned("ignore", 0, uint.MaxValue) ?? 0,
            Clause = _options.Clause,
        };
        _options.Finish($"the checksum '{name.Text}'");
        CheckFits(item);
        return item;
    }

    /// <summary>The number of bits that a field is usually meant to carry. A decimal one has no exact number.</summary>
    private static int BitsIn(NumberCodec codec)
    {
        if (codec.Format is NumberFormat.Digits or NumberFormat.Bcd)
        {
            return codec.NaturalMax > ushort.MaxValue ? 16 : 8;
        }

        return Math.Min(codec.BitCount, MostBits);
    }

    private int UsualWidth(Algorithm algorithm, NumberCodec codec) =>
        algorithm switch
        {
            Algorithm.Xor => 8,
            Algorithm.Fletcher => BitsIn(codec) == 32 ? 32 : 16,
            // The sum is not to wrap around before its modulus is taken.
            Algorithm.Sum or Algorithm.NegatedSum when _options["modulus"] is not null => MostBits,
            _ => BitsIn(codec),
        };

    private ChecksumItem WithParameters(ChecksumItem item) =>
        item.Algorithm switch
        {
            Algorithm.Crc => Crc(item),
            Algorithm.Fletcher => Fletcher(item),
            _ => Sum(item),
        };

    private ChecksumItem Sum(ChecksumItem item) =>
        item with
        {
            Initial = _options.Unsigned("init", 0, item.WidthMask) ?? 0,
            Modulus = _options.Unsigned("modulus", 2, uint.MaxValue),
        };

    private ChecksumItem Crc(ChecksumItem item)
    {
        if (_options["poly"] is null)
        {
            Report(syntax.Algorithm, "A CRC needs its polynomial, not reflected and without its top bit, as in poly = 0x8005.");
        }

        bool reflect = _options.Flag("reflect");
        return item with
        {
            Polynomial = _options.Unsigned("poly", 1, item.WidthMask) ?? 1,
            Initial = _options.Unsigned("init", 0, item.WidthMask) ?? 0,
            ReflectIn = reflect,
            ReflectOut = _options["reflect_out"] is null ? reflect : _options.Flag("reflect_out"),
        };
    }

    private ChecksumItem Fletcher(ChecksumItem item)
    {
        if (item.Width is not (16 or 32))
        {
            Report(syntax.Algorithm, "A Fletcher checksum has a width of 16 or 32.");
        }

        // Each of its two sums takes half of the bits.
        uint valuesPerSum = 1u << (item.Width / 2);
        return item with { Modulus = _options.Unsigned("modulus", 2, valuesPerSum) ?? valuesPerSum - 1 };
    }

    private void CheckFits(ChecksumItem item)
    {
        decimal reduced = item is { Algorithm: not Algorithm.Fletcher, Modulus: { } modulus, XorOut: 0 } ? modulus - 1 : item.WidthMask;
        decimal largest = Math.Min(reduced, item.Mask ?? uint.MaxValue) + item.Offset;
        decimal room = Math.Min(item.Codec.Max, uint.MaxValue);
        if (largest > room)
        {
            string message =
                $"This checksum can reach {Printable.Number(largest)}, and is written in a field that stops at {Printable.Number(room)}. "
                + "Give it a 'mask' or a 'modulus', or a wider field.";
            Report(syntax.Type, message);
        }
    }

    private void Report(TypeSyntax place, string message) => module.Reporter.Report(DiagnosticKinds.BadValue, place.Name.Span, message);
}
