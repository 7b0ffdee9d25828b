using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>
/// Finds a place where a decoder could read bytes otherwise than the encoder meant them. Decoders are greedy and try alternatives
/// in order, so there is such a place when what they try first matches the start of what could stand there instead.
/// </summary>
internal sealed class AmbiguitySearch(CancellationToken cancellationToken)
{
    private const string Cures = "Put a delimiter after it that it cannot hold ('except'), or give it a length, a count or a 'leave'";

    /// <summary>Comparing sets of bytes is so much cheaper than visiting a state that this many count as one step.</summary>
    private const int ComparisonsPerStep = 16;

    private static readonly Shape Anything = Shape.Run(ByteSet.All, 0, int.MaxValue);

    private readonly SearchBudget _budget = new(cancellationToken);

    // Every state hangs from this one, so each question starts a new one and lets the states of the last be collected.
    private MatchState _end = new();

    /// <summary>Whether the spec was too intricate to check, so that no answer since can be trusted.</summary>
    public bool GaveUp => _budget.IsSpent;

    /// <summary>A conflict when the shape fills its input.</summary>
    public Conflict? WhenAlone(Shape shape)
    {
        _end = new MatchState();
        return Find(shape, _end);
    }

    /// <summary>A conflict when any bytes can follow the shape.</summary>
    public Conflict? InStream(Shape shape)
    {
        _end = new MatchState();
        return Find(shape, _end.Before(Anything));
    }

    /// <summary>Whether some bytes are the whole of both shapes.</summary>
    public bool Coincide(Shape first, Shape second)
    {
        if (!MayStartAlike(first, second))
        {
            return false;
        }

        _end = new MatchState();
        return Search(first, _end.Before(second), whole: true);
    }

    private static bool MayStartAlike(Shape first, Shape second)
    {
        ByteSet[] left = first.Lead;
        ByteSet[] right = second.Lead;

        // From the last place, since the first are often the same in all.
        int place = Math.Min(left.Length, right.Length) - 1;
        while (place >= 0 && left[place].Overlaps(right[place]))
        {
            place--;
        }

        return place < 0;
    }

    private static Conflict? FirstOf(IEnumerable<Conflict?> conflicts) => conflicts.FirstOrDefault(conflict => conflict is not null);

    private static string NameOf(ChoiceShape choice, int index) =>
        choice.Options[index] is LiteralShape literal ? Printable.Bytes(literal.Bytes) : choice.Names[index];

    private Conflict? Find(Shape shape, MatchState follow)
    {
        if (!shape.Decides || GaveUp)
        {
            return null;
        }

        _budget.Spend(1);
        return shape switch
        {
            SequenceShape sequence => FirstOf(sequence.Parts.Select((part, index) => Find(part, follow.Before(sequence, index + 1)))),
            ChoiceShape choice => FirstOf(choice.Options.Select(option => Find(option, follow))) ?? BetweenOptions(choice, follow),
            LoopShape loop => InLoop(loop, follow),
            WrappedShape { Wrapping: Wrapping.Nested } nested => InNested(nested, follow),
            WrappedShape { Wrapping: Wrapping.Region } region => InRegion(region, follow),
            WrappedShape bounded => Find(bounded.Inner, _end),
            _ => null,
        };
    }

    private Conflict? InNested(WrappedShape nested, MatchState follow)
    {
        Conflict? inner = Find(nested.Inner, follow);
        return inner is null ? null : new Conflict(nested.Blamed, $"holds {inner.Blamed.Name}, which {inner.Problem}");
    }

    private Conflict? InRegion(WrappedShape region, MatchState follow)
    {
        ByteSet swallowed = Swallowed(region.Alphabet, follow);
        if (swallowed.IsEmpty)
        {
            return Find(region.Inner, _end);
        }

        string problem = $"runs to the first byte that it cannot hold, and could swallow what follows ({swallowed.Describe()})";
        return new Conflict(region.Blamed, problem);
    }

    private Conflict? InLoop(LoopShape loop, MatchState follow)
    {
        if (loop.Blamed is not null && Search(loop.Element, follow, whole: false))
        {
            return new Conflict(loop.Blamed, GreedOf(loop, follow));
        }

        if (loop.Most <= 1)
        {
            return Find(loop.Element, follow);
        }

        var moreElements = new LoopShape(loop.Element, 0, loop.Most - 1, blamed: null);
        return Find(loop.Element, follow.Before(moreElements));
    }

    private string GreedOf(LoopShape loop, MatchState follow)
    {
        if (loop.Element.Min == 0)
        {
            return "can be empty, so that a decoder cannot tell whether it is there";
        }

        ByteSet swallowed = Swallowed(loop.Element.First, follow);
        return $"varies in size and could swallow what follows ({swallowed.Describe()}). {Cures}";
    }

    private Conflict? BetweenOptions(ChoiceShape choice, MatchState follow)
    {
        if (choice.Blamed is null)
        {
            return null;
        }

        for (int later = 1; later < choice.Options.Length && !GaveUp; later++)
        {
            _budget.Spend(later / ComparisonsPerStep);
            Shape meant = choice.Options[later];
            for (int earlier = 0; earlier < later; earlier++)
            {
                Shape tried = choice.Options[earlier];
                if (MayStartAlike(tried, meant) && Search(tried, follow.Before(meant), whole: false))
                {
                    return new Conflict(choice.Blamed, $"cannot tell {NameOf(choice, later)} from {NameOf(choice, earlier)}");
                }
            }
        }

        return null;
    }

    /// <summary>The bytes of an alphabet that can also come next.</summary>
    private ByteSet Swallowed(ByteSet alphabet, MatchState follow) =>
        Shape.Union(follow.Expand(_budget).Steps.Select(step => step.On)) & alphabet;

    /// <summary>
    /// Whether <paramref name="tried"/> matches the start, or the whole, of something that <paramref name="meant"/> matches.
    /// It walks both at once, over the bytes that both can take.
    /// </summary>
    private bool Search(Shape tried, MatchState meant, bool whole)
    {
        var seen = new HashSet<(MatchState, MatchState)>();
        var pending = new Stack<(MatchState Tried, MatchState Meant)>([(_end.Before(tried), meant)]);
        while (pending.Count > 0 && !GaveUp)
        {
            (MatchState triedState, MatchState meantState) = pending.Pop();
            Transitions left = triedState.Expand(_budget);
            Transitions right = meantState.Expand(_budget);
            if (left.CanEnd && (!whole || right.CanEnd))
            {
                return true;
            }

            long comparisons = (long)left.Steps.Count * right.Steps.Count;
            _budget.Spend(1 + (comparisons / ComparisonsPerStep));
            if (!GaveUp)
            {
                PushCommonSteps(left, right);
            }
        }

        return false;

        void PushCommonSteps(Transitions left, Transitions right)
        {
            foreach ((ByteSet leftBytes, MatchState leftNext) in left.Steps)
            {
                foreach ((ByteSet rightBytes, MatchState rightNext) in right.Steps)
                {
                    bool isNew = leftBytes.Overlaps(rightBytes) && seen.Add((leftNext, rightNext));
                    if (isNew)
                    {
                        pending.Push((leftNext, rightNext));
                    }
                }
            }
        }
    }
}
