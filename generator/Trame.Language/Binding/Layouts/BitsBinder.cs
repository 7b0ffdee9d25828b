using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the parts of a number, or of a run of bytes, that holds bit fields.</summary>
internal sealed class BitsBinder(Module module, FieldBinder fields, BitsSyntax syntax)
{
    private const int WidestPart = 64;
    private const int WidestEnum = 31;

    private readonly ConstantReader _constants = module.Constants;

    private readonly List<(MeasureSyntax Syntax, Field Part)> _measures = [];

    /// <summary>The lengths and counts among its parts, as items to stand after it.</summary>
    public IEnumerable<PendingItem> Measures(int size)
    {
        foreach ((MeasureSyntax measure, Field part) in _measures)
        {
            if (part.Codec is NumberCodec codec)
            {
                yield return new PendingItem(
                    measure,
                    MeasureBinder.ItemOf(measure, codec) with
                    {
                        Name = part.Name,
                        BitsSize = size,
                    },
                    Shape.Empty
                );
            }
        }
    }

    public PendingItem? Bind()
    {
        var options = new OptionReader(syntax.Options, _constants);
        bool isHighFirst = options.Word("order", "lsb", "msb") == "msb";
        string? clause = options.Clause;
        options.Finish("bits");

        PendingItem? bound = syntax.Carrier is { Name.Text: "bytes", Arguments: [var size], Named.Count: 0 }
            ? InBytes(size, isHighFirst)
            : InNumber(isHighFirst);
        return bound is null ? null : new PendingItem(syntax, bound.Item with { Clause = clause }, bound.Shape);
    }

    private PendingItem? InBytes(Expression argument, bool isHighFirst)
    {
        int? size = _constants.Integer(argument, 1, Limits.FieldBytes);
        Seq<BitPart>? parts = Parts(bitCount: size * 8, isHighFirst);
        if (size is null || parts is null)
        {
            return null;
        }

        var bits = new LongBitsItem(size.Value, IsLittleEndian: !isHighFirst, parts.Value);
        return new PendingItem(syntax, bits, Shape.Run(ByteSet.All, size.Value, size.Value));
    }

    private PendingItem? InNumber(bool isHighFirst)
    {
        NumberCodec? carrier = Carrier();
        Seq<BitPart>? parts = Parts(carrier?.BitCount, isHighFirst);
        if (carrier is null || parts is null)
        {
            return null;
        }

        var bits = new BitsItem(carrier, parts.Value);
        return new PendingItem(syntax, bits, FieldShapes.Of(bits, BlamedItem.Of(syntax)));
    }

    private NumberCodec? Carrier()
    {
        if (new CodecBinder(module).BindPlainNumber(syntax.Carrier, "A group of bits") is not { } carrier)
        {
            return null;
        }

        bool holdsAnyBits = carrier.Format is NumberFormat.Binary or NumberFormat.Hex or NumberFormat.Nibbles;
        if (holdsAnyBits && carrier is { DeclaredMin: null, DeclaredMax: null })
        {
            return carrier;
        }

        Report(syntax.Carrier.Name.Span, "Bits stand in a binary or hex number without bounds, or in bytes(n).");
        return null;
    }

    /// <summary>The parts are bound also when the number of bits is not known, for their names and their own mistakes.</summary>
    private Seq<BitPart>? Parts(int? bitCount, bool isHighFirst)
    {
        List<BitPart> parts = [.. syntax.Items.Select(Part).OfType<BitPart>()];
        if (bitCount is not { } available || parts.Count < syntax.Items.Count)
        {
            return null;
        }

        int taken = 0;
        for (int index = 0; index < parts.Count; index++)
        {
            BitPart part = parts[index];
            parts[index] = part with { Shift = isHighFirst ? available - taken - part.Width : taken };
            taken += part.Width;
        }

        if (taken != available)
        {
            string advice = taken < available ? $" Add reserved({available - taken})." : "";
            Report(syntax.Span, $"The parts must take all {available} bits, and they take {taken}.{advice}");
            return null;
        }

        return parts.ToSeq();
    }

    /// <returns>Null when its width is not known.</returns>
    private BitPart? Part(ItemSyntax item)
    {
        switch (item)
        {
            case ReservedSyntax { Type: { Arguments.Count: 1 } type }:
                return ReservedPart(type);
            case FieldSyntax { Modifier: FieldModifier.None, Prefix: null, Suffix: null } field:
                return FieldPart(field);
            case MeasureSyntax { Type.Name.Text: "uint" } measure:
                return MeasurePart(measure);
            case BrokenSyntax:
                return null;
            default:
                const string Message =
                    "Among bits stand only bool, uint(n), int(n), Enum(n), reserved(n), and a length or a count as a uint(n).";
                module.Reporter.Report(DiagnosticKinds.Misplaced, item.Span, Message);
                fields.AddMisplaced(item);
                return null;
        }
    }

    private BitPart? ReservedPart(TypeSyntax type)
    {
        if (_constants.Integer(type.Arguments[0], 1, WidestPart) is not { } width)
        {
            return null;
        }

        var part = new BitPart(Shift: 0, width, Field: null, Fixed: null);
        var options = new OptionReader(type.Named, _constants);
        var value = (ulong?)options.Whole("value", 0, part.Mask);
        options.Finish("reserved bits");
        return part with { Fixed = value };
    }

    private BitPart? FieldPart(FieldSyntax part)
    {
        var watch = new ErrorWatch(module.Reporter);
        var options = new OptionReader([.. part.Type.Named, .. part.Options], _constants);
        int? width = WidthOf(part.Type);
        Codec? codec = width is null ? null : CodecOf(part.Type, width.Value, options);
        if (codec is null)
        {
            options.Abandon();
        }
        else
        {
            options.Finish($"the field '{part.Name.Text}'");
        }

        Field field = fields.Add(part.Name, part.Doc, codec is null || watch.SawError ? new BrokenCodec() : codec);
        return width is null ? null : new BitPart(Shift: 0, width.Value, field, Fixed: null);
    }

    private BitPart? MeasurePart(MeasureSyntax measure)
    {
        var options = new OptionReader(measure.Type.Named, _constants);
        if (WidthOf(measure.Type) is not { } width)
        {
            options.Abandon();
            return null;
        }
        var number = new NumberCodec(NumberFormat.Bits, width, width, new Numerals());
        number = new NumberBinder(module, measure.Type, options).Bounded(number, scales: false);
        options.Finish($"a {measure.Keyword.Text}");

        Field part = fields.AddAmongBits(measure, number);
        _measures.Add((measure, part));
        return new BitPart(Shift: 0, width, part, Fixed: null);
    }

    private int? WidthOf(TypeSyntax type)
    {
        bool isBool = type.Name.Text == "bool";
        if (type.Arguments.Count != (isBool ? 0 : 1))
        {
            Report(type.Name.Span, "A part is a bool, or says how many bits it has, as in uint(3).");
            return null;
        }

        return isBool ? 1 : _constants.Integer(type.Arguments[0], 1, WidestPart);
    }

    private Codec? CodecOf(TypeSyntax type, int width, OptionReader options)
    {
        switch (type.Name.Text)
        {
            case "bool":
                return new FlagCodec();
            case "uint" or "int":
                var number = new NumberCodec(NumberFormat.Bits, width, width, new Numerals(IsSigned: type.Name.Text == "int"));
                return new NumberBinder(module, type, options).Bounded(number);
            default:
                return EnumOf(type.Name, width);
        }
    }

    private EnumCodec? EnumOf(Token name, int width)
    {
        switch (module.Types.Find(name, "bool", "uint", "int"))
        {
            case null:
                return null;
            case EnumSymbol members when members.IsBroken || Fits(members.Model, width):
                return new EnumCodec(members.Model.Ref);
            default:
                Report(name.Span, $"'{name.Text}' must be a closed enum of numbers that fit in {width} bits, and at most {WidestEnum}.");
                return null;
        }
    }

    private static bool Fits(EnumModel type, int width) =>
        !type.IsSpelled && !type.Ref.IsOpen && width <= WidestEnum && type.Members.All(member => member.Value >> width == 0);

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadValue, place, message);
}
