using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Checks the items that only the end of a frame can have: a trailer, and a flag that the next frame shares.</summary>
internal sealed class FrameEndCheck(Module module, Layout layout)
{
    /// <summary>It also lets the bytes of a trailer stand between frames.</summary>
    public void Check(IReadOnlyList<PendingItem> items)
    {
        // What could not be parsed may have been no item at all.
        PendingItem? last = items.LastOrDefault(item => item.Syntax is not BrokenSyntax);
        foreach (PendingItem item in items)
        {
            bool endsFrame = layout == Layout.Frame && item == last;
            if (item.Item is LiteralItem { IsTrailer: true } trailer)
            {
                module.Fill |= ByteSet.Of(trailer.Spellings[0]);
            }
            if (item.IsTrailer && !endsFrame)
            {
                Report(item, "A trailer is the last item of a frame.");
            }
            if (item.Item.Fields.Any(HoldsTrailer))
            {
                Report(item, "A frame with a trailer cannot be a field. Give the trailer to the outer frame.");
            }
            if (item.Item is LiteralItem { IsShared: true } flag && !(endsFrame && item != items[0] && AlsoOpens(flag, items[0])))
            {
                Report(item, "A shared flag is the one byte that ends a frame, and that the frame also starts with.");
            }
        }
    }

    private static bool AlsoOpens(LiteralItem flag, PendingItem first) =>
        flag.Spellings is [[var code]] && (first.Item is BrokenItem || first.Shape.First == ByteSet.Of(code));

    private bool HoldsTrailer(Field field) =>
        field.Codec is MessageCodec message
        && module.Symbols[message.Type] is { IsBroken: false } inner
        && inner.Model.Items.Any(item => item is LiteralItem { IsTrailer: true });

    private void Report(PendingItem item, string message) => module.Reporter.Report(DiagnosticKinds.Misplaced, item.Syntax.Span, message);
}
