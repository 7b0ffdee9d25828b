using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a message's <c>width</c>: the size of some of its fields, which a decoder works out from the message's length.</summary>
internal sealed class WidthBinder(Module module, TypeDeclaration message)
{
    private readonly List<WidthSyntax> _declared = [.. message.Items.OfType<WidthSyntax>()];

    /// <summary>Declares its field. This comes before the other items, which name it.</summary>
    public WidthChoice? Declare(FieldBinder fields)
    {
        WidthChoice? choice = null;
        foreach (WidthSyntax width in _declared)
        {
            if (message.Layout != Layout.Message || choice is not null)
            {
                const string Message = "A width follows from the length of a 'message', which has at most one.";
                module.Reporter.Report(DiagnosticKinds.Misplaced, width.Span, Message);
            }

            choice = Declare(width, fields);
        }

        return choice;
    }

    /// <summary>Adds the length that the message has with each width.</summary>
    public WidthChoice Measure(WidthChoice width, IReadOnlyList<PendingItem> items)
    {
        int users = items.Count(item => item.Field is { Region: null, Codec: NumberCodec { WidthField: not null } });
        int varying = items.Count(item => item.Shape.FixedLength is null);
        bool hasOtherSizes = items.Any(item => item.Item is EncodedItem or LengthItem);
        if (width.Options.Count < 2 || users == 0 || varying != users || hasOtherSizes)
        {
            string name = width.Field.Name;
            string problem =
                $"The length tells '{name}' only when it has several values, some field is digits({name}), "
                + "and every other item has a fixed size.";
            module.Reporter.Report(DiagnosticKinds.Ambiguous, _declared[0].Span, problem);
        }

        int narrowest = width.Options.Min(option => option.Width);
        int shortest = items.Sum(item => Math.Min(item.Shape.Min, Limits.FrameBytes));
        return width with { Options = width.Options.Select(WithLength).ToSeq() };

        WidthOption WithLength(WidthOption option) => option with { Length = shortest + (users * (option.Width - narrowest)) };
    }

    private WidthChoice Declare(WidthSyntax syntax, FieldBinder fields)
    {
        var watch = new ErrorWatch(module.Reporter);
        List<int> widths = [.. ConstantReader.Choices(syntax.Widths).Select(ReadWidth).Distinct()];

        // The field is not on the wire. Its codec only gives it a type and bounds.
        var codec = new NumberCodec(NumberFormat.Digits, MinWidth: 2, MaxWidth: 2, new Numerals())
        {
            DeclaredMin = widths.Min(),
            DeclaredMax = widths.Max(),
        };
        Field field = fields.Add(syntax.Name, syntax.Doc, watch.SawError ? new BrokenCodec() : codec, byDefault: widths[0]);
        return new WidthChoice(field, widths.Select(width => new WidthOption(width, Length: 0)).ToSeq());
    }

    private int ReadWidth(Expression choice) => module.Constants.Integer(choice, 1, NumberBinder.MostDigits) ?? 1;
}
