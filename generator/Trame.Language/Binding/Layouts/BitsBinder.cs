using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the parts of a number that holds bit fields.</summary>
internal sealed class BitsBinder(Module module, FieldBinder fields)
{
    private readonly Values _values = module.Values;

    public (Item, Shape)? Bind(BitsSyntax syntax, Origin origin)
    {
        var options = new Options(syntax.Options, _values);
        (bool isHighFirst, string? clause) = (options.Word("order", "lsb", "msb") == "msb", options.Clause);
        options.Finish("bits");
        if (syntax.Carrier is { Name.Text: "bytes", Arguments.Count: 1, Named.Count: 0 })
        {
            return
                _values.Integer(syntax.Carrier.Arguments[0], 1, Limits.FieldBytes) is { } size
                && Parts(syntax, size * 8, isHighFirst) is { } packed
                ? (new LongBitsItem(size, IsLittleEndian: !isHighFirst, packed) { Clause = clause }, Shape.Run(ByteSet.All, size, size))
                : null;
        }

        if (Carrier(syntax.Carrier) is not { } carrier || Parts(syntax, carrier.BitCount, isHighFirst) is not { } parts)
        {
            return null;
        }

        var bits = new BitsItem(carrier, parts) { Clause = clause };
        return (bits, Shaper.Of(bits, origin));
    }

    private NumberCodec? Carrier(TypeSyntax type)
    {
        NumberCodec? carrier = new CodecBinder(module).BindPlainNumber(type, "A group of bits");
        if (
            carrier
            is null
                or { Format: NumberFormat.Binary or NumberFormat.Hex or NumberFormat.Nibbles, DeclaredMin: null, DeclaredMax: null }
        )
        {
            return carrier;
        }

        module.Reporter.Report(
            DiagnosticKinds.BadValue,
            type.Name.Span,
            "Bits stand in a binary or hex number without bounds, or in bytes(n)."
        );
        return null;
    }

    private Seq<BitPart>? Parts(BitsSyntax syntax, int bitCount, bool isHighFirst)
    {
        int mistakes = module.Reporter.ErrorCount;
        List<BitPart> parts = [];
        int used = 0;
        foreach (BitPart part in syntax.Items.Select(Part).OfType<BitPart>())
        {
            parts.Add(part with { Shift = isHighFirst ? bitCount - used - part.Width : used });
            used += part.Width;
        }

        if (module.Reporter.ErrorCount == mistakes && used != bitCount)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                syntax.Span,
                $"The parts must take all {bitCount} bits, and they take {used}.{(used < bitCount ? $" Add reserved({bitCount - used})." : "")}"
            );
        }

        return module.Reporter.ErrorCount == mistakes ? parts.ToSeq() : null;
    }

    private BitPart? Part(ItemSyntax item)
    {
        switch (item)
        {
            case ReservedSyntax { Type: { Arguments.Count: 1 } type } when _values.Integer(type.Arguments[0], 1, 64) is { } width:
                var options = new Options(type.Named, _values);
                var part = new BitPart(0, width, null, null);
                part = part with { Fixed = options["value"] is { } value ? (ulong?)_values.Whole(value, 0, part.Mask) : null };
                options.Finish("reserved bits");
                return part;
            case FieldSyntax { Modifier: FieldModifier.None, Prefix: null, Suffix: null } field:
                return FieldPart(field);
            case BrokenSyntax:
                module.Reporter.Inherit();
                return null;
            default:
                module.Reporter.Report(
                    DiagnosticKinds.Misplaced,
                    item.Span,
                    "Among bits stand only bool, uint(n), int(n), Enum(n) and reserved(n)."
                );
                return null;
        }
    }

    private BitPart? FieldPart(FieldSyntax syntax)
    {
        TypeSyntax type = syntax.Type;
        if (type.Arguments.Count != (type.Name.Text == "bool" ? 0 : 1))
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                type.Name.Span,
                "A part is a bool, or says how many bits it has, as in uint(3)."
            );
            return null;
        }

        if ((type.Arguments.Count == 0 ? 1 : _values.Integer(type.Arguments[0], 1, 64)) is not { } width)
        {
            return null;
        }

        var options = new Options([.. type.Named, .. syntax.Options], _values);
        Codec? codec = type.Name.Text switch
        {
            "bool" => new FlagCodec(),
            "uint" or "int" => new NumberBinder(_values, type, options).Bounded(
                new(NumberFormat.Bits, width, width, new(type.Name.Text == "int"))
            ),
            _ => Member(type.Name, width),
        };
        options.Finish($"the field '{syntax.Name.Text}'");
        return codec is null ? null : new(0, width, fields.Add(syntax.Name, syntax.Doc, codec), null);
    }

    private EnumCodec? Member(Token name, int width)
    {
        object? symbol = module.Find(name, ["bool", "uint", "int"]);
        if (
            symbol is EnumSymbol { Model: { IsSpelled: false, Ref.IsOpen: false } model }
            && width < 32
            && model.Members.All(member => member.Value >> width == 0)
        )
        {
            return new(model.Ref);
        }

        if (symbol is not null)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                name.Span,
                $"'{name.Text}' must be a closed enum of numbers that fit in {width} bits, and at most 31."
            );
        }

        return null;
    }
}
