using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a part that is written as hex pairs or with byte stuffing.</summary>
internal sealed class EncodedBinder(Module module, FieldBinder fields)
{
    private readonly Values _values = module.Values;

    public (Item, Shape)? Bind(EncodedSyntax syntax)
    {
        if (syntax.Items.FirstOrDefault(item => item is LiteralSyntax { IsTrailer: true } or EncodedSyntax) is { } misplaced)
        {
            module.Reporter.Report(
                DiagnosticKinds.Misplaced,
                misplaced.Span,
                "An encoded part holds no trailer and no other encoded part."
            );
            return null;
        }

        var layout = new LayoutBinder(module, fields);
        Dictionary<char, string>? escapes = Escapes(syntax);
        if (layout.Bind(syntax.Items) is not { } plain || escapes is null || !TypeBinder.IsUnambiguous(module, plain, syntax.Span))
        {
            return null;
        }

        if (plain.Max is 0 or > Limits.FrameBytes)
        {
            module.Reporter.Report(
                plain.Max > Limits.FrameBytes ? DiagnosticKinds.Limit : DiagnosticKinds.Misplaced,
                syntax.Span,
                $"An encoded part takes 1 to {Limits.FrameBytes} bytes."
            );
            return null;
        }

        // A part that cannot find its own end runs as far as the encoding does.
        Origin? greedy = module.Ambiguity.InStream(plain) is null ? null : Slot.OriginOf(syntax);
        Shape oneByte =
            escapes.Count == 0
                ? Shape.Run(ByteSet.HexDigits, 2, 2)
                : new ChoiceShape(
                    [new ByteShape(ByteSet.All - ByteSet.Of(escapes.Keys)), .. escapes.Values.Select(pair => new LiteralShape(pair))],
                    null
                );
        string triples = string.Concat(escapes.Select(escape => escape.Key + escape.Value));
        return (new EncodedItem(triples, layout.Items, plain.Max), new LoopShape(oneByte, plain.Min, plain.Max, greedy));
    }

    private Dictionary<char, string>? Escapes(EncodedSyntax syntax)
    {
        var escapes = new Dictionary<char, string>();
        foreach ((Expression reserved, Expression replacement) in syntax.Escapes)
        {
            if (_values.Byte(reserved) is not { } plain || _values.Bytes(replacement) is not { } pair)
            {
                return null;
            }

            if (pair.Length != 2 || escapes.ContainsKey(plain) || escapes.ContainsValue(pair))
            {
                return _values.Wrong<Dictionary<char, string>>(
                    replacement,
                    "two bytes that stand for no other, for a byte that is listed once"
                );
            }

            escapes.Add(plain, pair);
        }

        if (escapes.Values.FirstOrDefault(pair => !escapes.ContainsKey(pair[0])) is { } loose)
        {
            module.Reporter.Report(
                DiagnosticKinds.Ambiguous,
                syntax.Span,
                $"{Printable.Bytes(loose.Substring(0, 1))} starts an escape, so it needs an escape of its own."
            );
            return null;
        }

        return escapes;
    }
}
