using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>
/// Finds a place where a decoder could read bytes otherwise than the encoder meant them. Decoders are greedy and try alternatives
/// in order, so there is such a place when what they try first matches the start of what could stand there instead.
/// </summary>
internal sealed class Ambiguity
{
    private const string Cures = ". Put a delimiter after it that it cannot hold ('except'), or give it a length, a count or a 'leave'";

    private static readonly Shape Anything = Shape.Run(ByteSet.All, 0, int.MaxValue);

    private int _budget = Limits.AmbiguitySteps;
    private State _end = new();

    /// <summary>Whether the spec was too intricate to check, so that no answer since can be trusted.</summary>
    public bool GaveUp => _budget <= 0;

    /// <summary>A conflict when the shape fills its input.</summary>
    public Conflict? WhenAlone(Shape shape) => Find(shape, _end = new());

    /// <summary>A conflict when any bytes can follow the shape.</summary>
    public Conflict? InStream(Shape shape) => Find(shape, (_end = new()).Before(Anything));

    /// <summary>Whether some bytes are the whole of both shapes.</summary>
    public bool Coincide(Shape first, Shape second) =>
        MayStartAlike(first, second) && Search(first, (_end = new()).Before(second), whole: true);

    private static bool MayStartAlike(Shape first, Shape second)
    {
        (ByteSet[] left, ByteSet[] right) = (first.Lead, second.Lead);
        int place = Math.Min(left.Length, right.Length) - 1;

        // From the last place, since the first are often the same in all.
        while (place >= 0 && left[place].Overlaps(right[place]))
        {
            place--;
        }

        return place < 0;
    }

    private Conflict? Find(Shape shape, State follow) =>
        !shape.Decides || _budget-- <= 0
            ? null
            : shape switch
            {
                SequenceShape sequence => FirstOf(sequence.Parts.Select((part, i) => Find(part, follow.Before(sequence, i + 1)))),
                ChoiceShape choice => FirstOf(choice.Options.Select(option => Find(option, follow))) ?? BetweenOptions(choice, follow),
                LoopShape loop => InLoop(loop, follow),
                WrappedShape { Wrapping: Wrapping.Nested } nested => Find(nested.Inner, follow) is { } inner
                    ? new(nested.Origin, $"holds {inner.Origin.Name}, which {inner.Problem}")
                    : null,
                WrappedShape { Wrapping: Wrapping.Region } region when Swallowed(region.Alphabet, follow) is { IsEmpty: false } bytes =>
                    new(region.Origin, $"runs to the first byte that it cannot hold, and could swallow what follows ({bytes.Describe()})"),
                WrappedShape bounded => Find(bounded.Inner, _end),
                _ => null,
            };

    private static Conflict? FirstOf(IEnumerable<Conflict?> conflicts) => conflicts.FirstOrDefault(conflict => conflict is not null);

    private Conflict? InLoop(LoopShape loop, State follow)
    {
        if (loop.Origin is { } origin && Search(loop.Element, follow, whole: false))
        {
            return new(
                origin,
                loop.Element.Min == 0
                    ? "can be empty, so that a decoder cannot tell whether it is there"
                    : $"varies in size and could swallow what follows ({Swallowed(loop.Element.First, follow).Describe()}){Cures}"
            );
        }

        return Find(loop.Element, loop.Most > 1 ? follow.Before(new LoopShape(loop.Element, 0, loop.Most - 1, null)) : follow);
    }

    private Conflict? BetweenOptions(ChoiceShape choice, State follow)
    {
        for (int later = 1; choice.Origin is not null && later < choice.Options.Length && !GaveUp; later++)
        {
            _budget -= later / 16;
            for (int earlier = 0; earlier < later; earlier++)
            {
                (Shape first, Shape second) = (choice.Options[earlier], choice.Options[later]);
                if (MayStartAlike(first, second) && Search(first, follow.Before(second), whole: false))
                {
                    return new(choice.Origin, $"cannot tell {NameOf(choice, later)} from {NameOf(choice, earlier)}");
                }
            }
        }

        return null;
    }

    private static string NameOf(ChoiceShape choice, int index) =>
        choice.Options[index] is LiteralShape literal ? Printable.Bytes(literal.Bytes) : choice.Names[index];

    private ByteSet Swallowed(ByteSet alphabet, State follow) =>
        follow.Expand(ref _budget).Steps.Aggregate(default(ByteSet), (next, step) => next | step.On) & alphabet;

    /// <summary>Whether <paramref name="tried"/> matches the start, or the whole, of something that <paramref name="meant"/> matches.</summary>
    private bool Search(Shape tried, State meant, bool whole)
    {
        var seen = new HashSet<(State, State)>();
        var pending = new Stack<(State Tried, State Meant)>([(_end.Before(tried), meant)]);
        while (pending.Count > 0 && !GaveUp)
        {
            (State left, State right) = pending.Pop();
            (Moves leftMoves, Moves rightMoves) = (left.Expand(ref _budget), right.Expand(ref _budget));
            if (leftMoves.CanEnd && (!whole || rightMoves.CanEnd))
            {
                return true;
            }

            _budget -= 1 + (int)Math.Min((long)leftMoves.Steps.Count * rightMoves.Steps.Count / 16, Limits.AmbiguitySteps);
            foreach ((ByteSet on, State next) in GaveUp ? [] : leftMoves.Steps)
            {
                foreach ((ByteSet _, State other) in rightMoves.Steps.Where(step => step.On.Overlaps(on) && seen.Add((next, step.Next))))
                {
                    pending.Push((next, other));
                }
            }
        }

        return false;
    }
}
