using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>
/// The byte strings that a layout can take, as a regular expression that errs on the side of too many.
/// Sizes, alphabets and ambiguity are all read from it.
/// </summary>
internal abstract class Shape
{
    protected const int LongestLead = 32;

    /// <summary>No bytes at all. It also stands for the shape of what has a mistake.</summary>
    public static Shape Empty { get; } = new SequenceShape([]);

    /// <summary>Whatever comes after a frame in a stream.</summary>
    public static Shape NextFrames { get; } = Run(ByteSet.All, 0, int.MaxValue);

    /// <summary>No string at all.</summary>
    public static Shape Never { get; } = new ByteShape(default);

    public int Min { get; protected init; }

    public int Max { get; protected init; }

    /// <summary>The bytes that it can start with.</summary>
    public ByteSet First { get; protected init; }

    /// <summary>The bytes that it can hold anywhere.</summary>
    public ByteSet Alphabet { get; protected init; }

    /// <summary>What every string has in each of its first few places. It tells most shapes apart without a search.</summary>
    public ByteSet[] Lead { get; protected init; } = [];

    /// <summary>Whether a decoder ever has to look at the bytes to decide how to go on.</summary>
    public bool Decides { get; protected init; }

    /// <summary>It serves the search for ambiguity alone, so that sizes and alphabets stay those of the form.</summary>
    public Refinement? Refinement { get; set; }

    public int? FixedLength => Min == Max && Max < Limits.MessageBytes ? Min : null;

    public static Shape Run(ByteSet set, int min, int max, BlamedItem? blamed = null) =>
        new LoopShape(new ByteShape(set), min, max, blamed);

    public static Shape Sequence(params Shape[] parts) => new SequenceShape([.. parts.Where(part => part.Max > 0 || part.Decides)]);

    /// <summary>Any of some shapes, which a decoder never has to choose between.</summary>
    public static Shape AnyOf(IEnumerable<Shape> options) =>
        options.ToArray() is { Length: > 0 } some ? new ChoiceShape(some, blamed: null) : Never;

    /// <summary>Fixed spellings, which a decoder tries from the longest to the shortest.</summary>
    public static Shape Spellings(IEnumerable<string> spellings, BlamedItem blamed, bool isAnyCase = false)
    {
        List<string> sorted =
        [
            .. spellings
                .Select(spelling => isAnyCase ? ByteSet.InCapitals(spelling) : spelling)
                .OrderBy(spelling => spelling, StringComparer.Ordinal),
        ];
        if (sorted.Count == 1)
        {
            return new LiteralShape(sorted[0], isAnyCase);
        }

        // In sorted order, a spelling that starts another one also starts the next.
        bool oneStartsAnother = Enumerable
            .Range(1, sorted.Count - 1)
            .Any(at => sorted[at].StartsWith(sorted[at - 1], StringComparison.Ordinal));
        IEnumerable<string> longestFirst = sorted.OrderByDescending(spelling => spelling.Length);
        return new ChoiceShape(
            [.. longestFirst.Select(spelling => new LiteralShape(spelling, isAnyCase))],
            oneStartsAnother ? blamed : null
        );
    }

    public static ByteSet Union(IEnumerable<ByteSet> sets) => sets.Aggregate(default(ByteSet), (all, set) => all | set);

    /// <summary>The parts that the first byte can belong to: those that may be empty, and the next.</summary>
    public static IEnumerable<Shape> UpToFirstRequired(IEnumerable<Shape> parts)
    {
        foreach (Shape part in parts)
        {
            yield return part;
            if (part.Min > 0)
            {
                yield break;
            }
        }
    }

    protected static ByteSet[] LeadOf(IEnumerable<Shape> parts)
    {
        List<ByteSet> lead = [];
        foreach (Shape part in parts)
        {
            lead.AddRange(part.Lead.Take(LongestLead - lead.Count));

            // After a part that varies in size, nothing has a fixed place.
            if (part.Lead.Length < part.Max || lead.Count == LongestLead)
            {
                break;
            }
        }

        return [.. lead];
    }

    protected static int Capped(long length) => (int)Math.Min(length, Limits.MessageBytes);
}
