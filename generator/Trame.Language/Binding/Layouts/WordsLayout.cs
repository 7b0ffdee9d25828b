using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Checks the items of a list of words, and gives the shape that they have with their separators.</summary>
internal sealed class WordsLayout(Module module, IReadOnlyList<PendingItem> items)
{
    /// <summary>Room for runs of separators, which count as one.</summary>
    private const int SeparatorSlack = 256;

    private readonly ByteSet _separators = ByteSet.Of(module.Separators);

    public Shape Bind()
    {
        foreach (PendingItem item in items.Where(item => item.Item is not BrokenItem))
        {
            Check(item);
        }

        // Only a fixed first word is told apart. The rest is any run of the bytes that the words can hold.
        bool hasKeyword = items is [{ Item: LiteralItem }, ..];
        Shape keyword = hasKeyword ? new WrappedShape(items[0].Shape, Wrapping.Closed, items[0].Blamed) : Shape.Empty;
        bool needsMore = items.Skip(hasKeyword ? 1 : 0).Any(item => item.Shape.Min > 0);
        ByteSet alphabet = _separators | Shape.Union(items.Select(item => item.Shape.Alphabet));
        long longest = SeparatorSlack + items.Sum(LongestWithSeparators);
        Shape rest = Shape.Run(alphabet, needsMore ? 1 : 0, (int)Math.Min(longest, Limits.MessageBytes));
        return Shape.Sequence(Shape.Run(_separators, 0, SeparatorSlack), keyword, rest);
    }

    private static long LongestWithSeparators(PendingItem item) => item.Shape.Max + 1L + (item.Field?.MaxCount ?? 0);

    private void Check(PendingItem item)
    {
        bool isFixedWord = item.Item is LiteralItem literal && !literal.Spellings.Contains("");
        if (!isFixedWord && item.Field is null)
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, item.Syntax.Span, "Among words stand only fields and fixed words.");
            return;
        }

        // An element that starts with a marker runs over several words.
        ByteSet inside = item.Shape.Alphabet & _separators;
        if (item.Field?.Marker is null && !inside.IsEmpty)
        {
            string problem = $"{item.Blamed.Name} is one word, and could hold a separator ({inside.Describe()})";
            AmbiguityErrors.Report(module, item.Syntax.Span, problem);
        }
    }
}
