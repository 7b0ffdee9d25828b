namespace Trame.Language.Binding.Shapes;

/// <summary>What remains to be matched: a place in a shape, then the state after that shape. Equal states are the same object.</summary>
internal sealed class MatchState
{
    /// <summary>Repetitions past this many are not told apart, which only adds strings.</summary>
    private const int CountedRepetitions = 64;

    private readonly Shape? _shape;
    private readonly int _done;
    private readonly MatchState? _after;
    private Dictionary<(Shape, int), MatchState>? _before;
    private Transitions? _byForm;
    private Transitions? _byValues;
    private Transitions? _whilePending;

    /// <summary>Makes the end of the input.</summary>
    public MatchState() { }

    private MatchState(Shape shape, int done, MatchState after)
    {
        _shape = shape;
        _done = done;
        _after = after;
    }

    /// <summary>The state that matches a shape, of which some parts may be done, and then this one.</summary>
    public MatchState Before(Shape shape, int done = 0)
    {
        _before ??= [];
        if (!_before.TryGetValue((shape, done), out MatchState? state))
        {
            state = new MatchState(shape, done, this);
            _before.Add((shape, done), state);
        }

        return state;
    }

    /// <summary>Where each next byte leads. Each state visited costs a step of the budget.</summary>
    public Transitions Expand(Sight sight, SearchBudget budget) =>
        sight switch
        {
            Sight.Form => _byForm ??= Explore(sight, budget),
            Sight.Values => _byValues ??= Explore(sight, budget),
            _ => _whilePending ??= Explore(sight, budget),
        };

    private Transitions Explore(Sight sight, SearchBudget budget)
    {
        var transitions = new Transitions();
        var seen = new HashSet<MatchState>();
        var pending = new Stack<MatchState>([this]);
        while (pending.Count > 0 && !budget.IsSpent)
        {
            budget.Spend(1);
            MatchState state = pending.Pop();
            if (seen.Add(state) && !state.TryRefine(sight, pending))
            {
                state.Unfold(transitions, pending);
            }
        }

        return transitions;
    }

    /// <summary>Goes on with the shape's refinement, if it has one for this sight.</summary>
    private bool TryRefine(Sight sight, Stack<MatchState> pending)
    {
        if (sight == Sight.Form || _done > 0 || _shape?.Refinement is not { } refinement || _after is null)
        {
            return false;
        }

        if (sight == Sight.Pending && !refinement.IsCheckedAtOnce)
        {
            return false;
        }

        pending.Push(_after.Before(refinement.Shape));
        if (sight == Sight.Pending)
        {
            // Until its last byte, even a wrong value is waited for.
            Shape start = Shape.Run(_shape.Alphabet, 0, _shape.FixedLength is { } length ? length - 1 : _shape.Max);
            pending.Push(_after.Before(Shape.Never).Before(start));
        }

        return true;
    }

    /// <summary>Adds the step that reads a byte from here, or else the states that can be reached without one.</summary>
    private void Unfold(Transitions transitions, Stack<MatchState> pending)
    {
        if (_after is not { } after)
        {
            transitions.CanEnd = true;
            return;
        }

        transitions.CanEndFrame |= _shape == Shape.NextFrames;
        switch (_shape)
        {
            case ByteShape single:
                transitions.Steps.Add((single.First, after));
                break;
            case LiteralShape literal when _done < literal.Max:
                transitions.Steps.Add((literal.Matching(literal.Bytes[_done]), after.Before(literal, _done + 1)));
                break;
            case SequenceShape sequence when _done < sequence.Parts.Length:
                pending.Push(after.Before(sequence, _done + 1).Before(sequence.Parts[_done]));
                break;
            case ChoiceShape choice:
                Array.ForEach(choice.Options, option => pending.Push(after.Before(option)));
                break;
            case WrappedShape wrapped:
                pending.Push(after.Before(wrapped.Inner));
                break;
            case LoopShape loop when _done < loop.Most:
                pending.Push(after.Before(loop, Math.Min(_done + 1, CountedRepetitions)).Before(loop.Element));
                if (_done >= Math.Min(loop.Fewest, CountedRepetitions))
                {
                    pending.Push(after);
                }

                break;
            default:
                pending.Push(after);
                break;
        }
    }
}
