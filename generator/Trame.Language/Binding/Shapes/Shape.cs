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

    public int Min { get; protected init; }

    public int Max { get; protected init; }

    public ByteSet First { get; protected init; }

    public ByteSet Alphabet { get; protected init; }

    /// <summary>What every string has in each of its first few places. It tells most shapes apart without a search.</summary>
    public ByteSet[] Lead { get; protected init; } = [];

    /// <summary>Whether a decoder ever has to look at the bytes to decide how to go on.</summary>
    public bool Decides { get; protected init; }

    public int? FixedLength => Min == Max && Max < Limits.MessageBytes ? Min : null;

    public static Shape Run(ByteSet set, int min, int max, Origin? origin = null) => new LoopShape(new ByteShape(set), min, max, origin);

    public static Shape Sequence(params Shape[] parts) => new SequenceShape([.. parts.Where(part => part.Max > 0 || part.Decides)]);

    /// <summary>Fixed spellings, which a decoder tries from the longest to the shortest.</summary>
    public static Shape Spellings(IEnumerable<string> spellings, Origin origin)
    {
        List<string> sorted = [.. spellings.OrderBy(spelling => spelling, StringComparer.Ordinal)];
        bool oneStartsAnother = sorted.Zip(sorted.Skip(1), (a, b) => b.StartsWith(a, StringComparison.Ordinal)).Any(starts => starts);
        return sorted.Count == 1
            ? new LiteralShape(sorted[0])
            : new ChoiceShape(
                [.. sorted.OrderByDescending(spelling => spelling.Length).Select(spelling => new LiteralShape(spelling))],
                oneStartsAnother ? origin : null
            );
    }

    protected static ByteSet[] LeadOf(IEnumerable<Shape> parts)
    {
        List<ByteSet> lead = [];
        foreach (Shape part in parts)
        {
            lead.AddRange(part.Lead.Take(LongestLead - lead.Count));
            if (part.Lead.Length < part.Max || lead.Count == LongestLead)
            {
                break;
            }
        }

        return [.. lead];
    }

    protected static int Capped(long length) => (int)Math.Min(length, Limits.MessageBytes);

    protected static ByteSet Union(IEnumerable<ByteSet> sets) => sets.Aggregate(default(ByteSet), (all, set) => all | set);
}
