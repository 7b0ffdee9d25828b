using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>What remains to be matched: a place in a shape, then the state after that shape. Equal states are the same object.</summary>
internal sealed class State
{
    /// <summary>Repetitions past this many are not told apart, which only adds strings.</summary>
    private const int CountedRepetitions = 64;

    private readonly Shape? _shape;
    private readonly int _done;
    private readonly State? _after;
    private Dictionary<(Shape, int), State>? _before;
    private Moves? _moves;

    /// <summary>Makes the end of the input.</summary>
    public State() { }

    private State(Shape shape, int done, State after) => (_shape, _done, _after) = (shape, done, after);

    /// <summary>The state that matches a shape, of which some parts may be done, and then this one.</summary>
    public State Before(Shape shape, int done = 0)
    {
        _before ??= [];
        return _before.TryGetValue((shape, done), out State? known) ? known : _before[(shape, done)] = new(shape, done, this);
    }

    /// <summary>Where each next byte leads. Each state visited costs a step of the budget.</summary>
    public Moves Expand(ref int budget)
    {
        if (_moves is null)
        {
            _moves = new();
            var seen = new HashSet<State>();
            var pending = new Stack<State>([this]);
            while (pending.Count > 0 && budget-- > 0)
            {
                if (pending.Pop() is var state && seen.Add(state))
                {
                    state.Unfold(_moves, pending);
                }
            }
        }

        return _moves;
    }

    private void Unfold(Moves moves, Stack<State> pending)
    {
        if (_after is not { } after)
        {
            moves.CanEnd = true;
            return;
        }

        switch (_shape)
        {
            case ByteShape single:
                moves.Steps.Add((single.First, after));
                break;
            case LiteralShape literal when _done < literal.Max:
                moves.Steps.Add((ByteSet.Of(literal.Bytes[_done]), after.Before(literal, _done + 1)));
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
