using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a part that is written as hex pairs or with byte stuffing.</summary>
internal sealed class EncodedBinder(Module module, FieldBinder fields, EncodedSyntax syntax)
{
    private readonly ConstantReader _constants = module.Constants;

    // Each reserved byte, with the two that stand for it.
    private readonly Dictionary<char, string> _escapes = [];

    public PendingItem? Bind()
    {
        var watch = new ErrorWatch(module.Reporter);
        BindEscapes();
        ReportMisplaced();
        var layout = new LayoutBinder(module, fields);
        Shape? plain = layout.Bind(syntax.Items.Where(item => !IsMisplaced(item)));
        if (plain is null || watch.SawError)
        {
            return null;
        }

        new Refiner(layout.Pending, requirements: default).Refine();
        if (!AmbiguityErrors.Check(module, module.Ambiguity.WhenAlone(plain), syntax.Span, layout.Items))
        {
            return null;
        }

        if (plain.Max is 0 or > Limits.FrameBytes)
        {
            DiagnosticKind kind = plain.Max == 0 ? DiagnosticKinds.Misplaced : DiagnosticKinds.Limit;
            module.Reporter.Report(kind, syntax.Span, $"An encoded part takes 1 to {Limits.FrameBytes} bytes.");
            return null;
        }

        // A part that cannot find its own end runs as far as the encoding does.
        bool isGreedy = module.Ambiguity.InStream(plain) is not null;
        var shape = new LoopShape(OneByte(), plain.Min, plain.Max, isGreedy ? BlamedItem.Of(syntax) : null);
        string triples = string.Concat(_escapes.Select(escape => escape.Key + escape.Value));
        return new PendingItem(syntax, new EncodedItem(triples, layout.Items, plain.Max), shape);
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

    /// <summary>How one plain byte looks once it is encoded.</summary>
    private Shape OneByte()
    {
        if (_escapes.Count == 0)
        {
            return Shape.Run(ByteSet.HexDigits, 2, 2);
        }

        var unescaped = new ByteShape(ByteSet.All - ByteSet.Of(_escapes.Keys));
        return new ChoiceShape([unescaped, .. _escapes.Values.Select(pair => new LiteralShape(pair))], blamed: null);
    }

    private void BindEscapes()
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
