using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a part whose bytes are changed on their way to the wire.</summary>
internal sealed class EncodedBinder(Module module, FieldBinder fields, EncodedSyntax syntax)
{
    private readonly ConstantReader _constants = module.Constants;

    // Each reserved byte, with the two that stand for it.
    private readonly Dictionary<char, string> _escapes = [];

    public PendingItem? Bind()
    {
        var watch = new ErrorWatch(module.Reporter);
        EncodedItem item = BindTransform();
        ReportMisplaced();

        var layout = new LayoutBinder(module, fields);
        int plainItems = syntax.Items.Count - (PieceChecksum is null ? 0 : 1);
        Shape? plain = layout.Bind(syntax.Items.Take(plainItems).Where(inner => !IsMisplaced(inner)));
        if (plain is null || watch.SawError)
        {
            return null;
        }

        new Refiner(layout.Pending, requirements: default).Refine();
        if (!AmbiguityErrors.Check(module, module.Ambiguity.WhenAlone(plain), syntax.Span, layout.Items))
        {
            return null;
        }

        if (plain.Max == 0 || Math.Min(plain.Max, fields.Cap ?? plain.Max) > Limits.FrameBytes)
        {
            DiagnosticKind kind = plain.Max == 0 ? DiagnosticKinds.Misplaced : DiagnosticKinds.Limit;
            module.Reporter.Report(kind, syntax.Span, $"An encoded part takes 1 to {Limits.FrameBytes} bytes.");
            return null;
        }

        // A part that cannot find its own end runs as far as the encoding does.
        bool isGreedy = module.Ambiguity.InStream(plain) is not null;
        if (isGreedy && item.Transform == Transform.Pieces)
        {
            const string Message = "The last piece may be short, so what is cut must show its size, as in bytes(n) after a field n.";
            module.Reporter.Report(DiagnosticKinds.Ambiguous, syntax.Span, Message);
            return null;
        }
        item = item with { Items = layout.Items, MaxPlain = plain.Max };
        return new PendingItem(syntax, item, EncodedShapes.Of(item, plain, BlamedItem.Of(syntax), isGreedy));
    }

    private ChecksumSyntax? PieceChecksum => syntax is { Encoding.Text: "pieces", Items: [.., ChecksumSyntax last] } ? last : null;

    private EncodedItem BindTransform()
    {
        var item = new EncodedItem(Transform.Hex, Items: default, MaxPlain: 0);
        return (syntax.Encoding.Text, syntax.Argument) switch
        {
            ("escaped", _) => item with { Transform = Transform.Escaped, Escapes = BindEscapes() },
            ("cobs", _) => item with { Transform = Transform.Cobs },
            ("add", { } operand) => item with { Transform = Transform.Add, Operand = _constants.Byte(operand) ?? 0 },
            ("xor", { } operand) => item with { Transform = Transform.Xor, Operand = _constants.Byte(operand) ?? 0 },
            ("pieces", { } size) => item with
            {
                Transform = Transform.Pieces,
                Operand = _constants.Integer(size, 1, Limits.FieldBytes) ?? 1,
                PieceChecksum = BindPieceChecksum(),
            },
            _ => item,
        };
    }

    private ChecksumItem? BindPieceChecksum()
    {
        const string Message = "Pieces end with the checksum that follows each, of a fixed size, as in: checksum sum(piece) as u8;";
        if (PieceChecksum is not { IsOptional: false, Algorithm.Arguments: [NameExpression { Name: "piece" }] } last)
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, PieceChecksum?.Span ?? syntax.Span, Message);
            return null;
        }
        ChecksumItem? checksum = new ChecksumBinder(module, last).Bind();
        if (checksum is { IsLoose: true })
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, last.Span, Message);
        }
        return checksum;
    }

    private static bool IsMisplaced(ItemSyntax item) => item is LiteralSyntax { IsTrailer: true } or EncodedSyntax;

    private void ReportMisplaced()
    {
        foreach (ItemSyntax item in syntax.Items.Where(IsMisplaced))
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, item.Span, "An encoded part holds no trailer and no other encoded part.");
            fields.AddMisplaced(item);
        }
    }

    private string BindEscapes()
    {
        foreach (EscapeSyntax escape in syntax.Escapes)
        {
            BindEscape(escape);
        }

        // The escape that seems to be missing could be one of those with a mistake.
        bool areAllKnown = _escapes.Count == syntax.Escapes.Count;
        string? loose = _escapes.Values.FirstOrDefault(pair => !_escapes.ContainsKey(pair[0]));
        if (areAllKnown && loose is not null)
        {
            string first = Printable.Bytes(loose.Substring(0, 1));
            module.Reporter.Report(DiagnosticKinds.Ambiguous, syntax.Span, $"{first} starts an escape, so it needs an escape of its own.");
        }
        return string.Concat(_escapes.Select(escape => escape.Key + escape.Value));
    }

    private void BindEscape(EscapeSyntax escape)
    {
        char? reserved = _constants.Byte(escape.Byte);
        string? pair = _constants.Bytes(escape.Pair);
        if (reserved is null || pair is null)
        {
            return;
        }

        if (pair.Length != 2 || _escapes.ContainsKey(reserved.Value) || _escapes.ContainsValue(pair))
        {
            _constants.Refuse(escape.Pair, "two bytes that stand for no other, for a byte that is listed once");
            return;
        }

        _escapes.Add(reserved.Value, pair);
    }
}
