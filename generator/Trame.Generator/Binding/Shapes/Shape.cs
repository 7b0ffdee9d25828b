using Trame.Generator.Model;
using Trame.Generator.Syntax;

namespace Trame.Generator.Binding.Shapes;

/// <summary>The item of a spec that a decision of the decoder belongs to.</summary>
internal sealed record Origin(Place Place, string Name);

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

internal sealed class ByteShape : Shape
{
    public ByteShape(ByteSet set) => (Min, Max, First, Alphabet, Lead) = (1, 1, set, set, [set]);
}

internal sealed class LiteralShape : Shape
{
    public LiteralShape(string bytes)
    {
        (Min, Max, Bytes, First, Alphabet) = (bytes.Length, bytes.Length, bytes, ByteSet.Of(bytes.Take(1)), ByteSet.Of(bytes));
        Lead = [.. bytes.Take(LongestLead).Select(code => ByteSet.Of(code))];
    }

    public string Bytes { get; }
}

internal sealed class SequenceShape : Shape
{
    public SequenceShape(Shape[] parts)
    {
        Parts = parts;
        Min = Capped(parts.Sum(part => (long)part.Min));
        Max = Capped(parts.Sum(part => (long)part.Max));
        First = Union(parts.Take(parts.TakeWhile(part => part.Min == 0).Count() + 1).Select(part => part.First));
        Alphabet = Union(parts.Select(part => part.Alphabet));
        Lead = LeadOf(parts);
        Decides = parts.Any(part => part.Decides);
    }

    public Shape[] Parts { get; }
}

/// <summary>Alternatives, tried in order. Without an origin they are known not to overlap.</summary>
internal sealed class ChoiceShape : Shape
{
    public ChoiceShape(Shape[] options, Origin? origin)
    {
        (Options, Origin) = (options, origin);
        Min = options.Min(option => option.Min);
        Max = options.Max(option => option.Max);
        First = Union(options.Select(option => option.First));
        Alphabet = Union(options.Select(option => option.Alphabet));
        Lead =
        [
            .. Enumerable
                .Range(0, options.Min(option => option.Lead.Length))
                .Select(place => Union(options.Select(option => option.Lead[place]))),
        ];
        Decides = origin is not null || options.Any(option => option.Decides);
    }

    public Shape[] Options { get; }

    /// <summary>What to call the alternatives, unless they are fixed bytes.</summary>
    public string[] Names { get; init; } = [];

    public Origin? Origin { get; }
}

/// <summary>A repetition. With an origin the decoder takes as many as it can; without one, something else tells it how many.</summary>
internal sealed class LoopShape : Shape
{
    public LoopShape(Shape element, int fewest, int most, Origin? origin)
    {
        (Element, Fewest, Most, Origin) = (element, fewest, most, fewest < most ? origin : null);
        Min = Capped((long)element.Min * fewest);
        Max = Capped((long)element.Max * most);
        (First, Alphabet, Lead) = (element.First, element.Alphabet, LeadOf(Enumerable.Repeat(element, Math.Min(fewest, LongestLead))));
        Decides = Origin is not null || element.Decides;
    }

    public Shape Element { get; }

    public int Fewest { get; }

    public int Most { get; }

    public Origin? Origin { get; }
}

internal enum Wrapping
{
    /// <summary>A named type used here: its conflicts with what follows are reported at the origin.</summary>
    Nested,

    /// <summary>A named type that finds its own end whatever follows.</summary>
    Closed,

    /// <summary>Its end is known before it is decoded.</summary>
    Bounded,

    /// <summary>It ends at the first byte that is not of its alphabet.</summary>
    Region,
}

internal sealed class WrappedShape : Shape
{
    public WrappedShape(Shape inner, Wrapping wrapping, Origin origin)
    {
        (Inner, Wrapping, Origin) = (inner, wrapping, origin);
        (Min, Max, First, Alphabet, Lead) = (inner.Min, inner.Max, inner.First, inner.Alphabet, inner.Lead);
        Decides = wrapping == Wrapping.Region || (wrapping != Wrapping.Closed && inner.Decides);
    }

    public Shape Inner { get; }

    public Wrapping Wrapping { get; }

    public Origin Origin { get; }
}
