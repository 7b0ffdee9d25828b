using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>
/// Finds a place where a decoder could read bytes otherwise than the encoder meant them. Decoders are greedy and try alternatives
/// in order, so there is such a place when what they try first matches the start of what could stand there instead.
/// </summary>
internal sealed class AmbiguitySearch
{
    private readonly SearchBudget _budget;
    private readonly Walker _walker;

    // Every state hangs from this one, so each question starts a new one and lets the states of the last be collected.
    private MatchState _end = new();

    public AmbiguitySearch(CancellationToken cancellationToken)
    {
        _budget = new SearchBudget(cancellationToken);
        _walker = new Walker(_budget);
    }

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
        return Find(shape, _end.Before(Shape.NextFrames));
    }

    /// <summary>Whether some bytes are the whole of both shapes.</summary>
    public bool Coincide(Shape first, Shape second)
    {
        if (!MayStartAlike(first, second))
        {
            return false;
        }

        _end = new MatchState();
        return Meet(Sight.Form) && Meet(Sight.Values);

        bool Meet(Sight sight) => _walker.Reaches(_end.Before(first), _end.Before(second), sight, Walker.BothEnd);
    }

    /// <summary>Whether the second shape takes all that the first starts with and more, and some of its values start as a whole first one.</summary>
    public bool IsCatchAll(Shape typed, Shape general)
    {
        int places = Math.Min(typed.Lead.Length, general.Lead.Length);
        bool isWider = Enumerable.Range(0, places).Any(place => typed.Lead[place] != general.Lead[place]);
        if (!isWider || Enumerable.Range(0, places).Any(place => !(typed.Lead[place] - general.Lead[place]).IsEmpty))
        {
            return false;
        }

        _end = new MatchState();
        return Misleads(typed, _end.Before(general));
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
            SequenceShape sequence => FirstOf(sequence.Parts.Select((_, index) => InSequence(sequence, index, follow))),
            ChoiceShape choice => FirstOf(choice.Options.Select(option => Find(option, follow))) ?? BetweenOptions(choice, follow),
            LoopShape loop => AgainstOneMore(loop, loop.Element, follow, follow) ?? InElement(loop, follow),
            WrappedShape { Wrapping: Wrapping.Nested } nested => InNested(nested, follow),
            WrappedShape { Wrapping: Wrapping.Region } region => InRegion(region, follow),
            WrappedShape bounded => Find(bounded.Inner, _end),
            _ => null,
        };
    }

    private Conflict? InSequence(SequenceShape sequence, int index, MatchState follow)
    {
        Shape part = sequence.Parts[index];
        MatchState after = follow.Before(sequence, index + 1);
        Conflict? conflict = part is LoopShape { Most: 1, Blamed: not null } optional
            ? InOptional(optional, [.. sequence.Parts.Skip(index + 1)], follow, after)
            : Find(part, after);
        if (conflict is null)
        {
            return null;
        }

        bool mayLeave = conflict.Blamed.Field is { Modifier: FieldModifier.None, Suffix: null } && part is SequenceShape;
        string cure = mayLeave && BytesToLeave(sequence, index, follow) is { } bytes ? Cures.Leave(bytes) : conflict.Cure;
        return conflict.After(sequence.Parts.Take(index)) with { Cure = cure };
    }

    /// <param name="optional">The item.</param>
    /// <param name="rest">The items after it.</param>
    /// <param name="follow">What follows those.</param>
    /// <param name="after">All that follows the item.</param>
    private Conflict? InOptional(LoopShape optional, Shape[] rest, MatchState follow, MatchState after)
    {
        Shape tried = optional.IsTentative ? new SequenceShape([optional.Element, .. rest]) : optional.Element;
        Conflict? conflict = AgainstOneMore(optional, tried, after, after);
        if (conflict is not null && optional.Dependents?.Value is { Count: > 0 } dependents)
        {
            MatchState ifAbsent = follow.Before(new SequenceShape([.. rest.Except(dependents)]));
            conflict = AgainstOneMore(optional, tried, ifAbsent, after);
        }

        return conflict ?? InElement(optional, after);
    }

    /// <summary>How many bytes of the next items would have to share a field's run, for that to end where they do.</summary>
    private int? BytesToLeave(SequenceShape sequence, int index, MatchState follow)
    {
        ByteSet alphabet = sequence.Parts[index].Alphabet;
        int bytes = 0;
        for (int next = index + 1; next < sequence.Parts.Length && sequence.Parts[next].FixedLength is { } length; next++)
        {
            alphabet |= sequence.Parts[next].Alphabet;
            bytes += length;
            if (bytes <= Limits.BytesLeft && Swallowed(alphabet, follow.Before(sequence, next + 1)).IsEmpty)
            {
                return bytes;
            }
        }

        return null;
    }

    private Conflict? InNested(WrappedShape nested, MatchState follow) =>
        Find(nested.Inner, follow) is { } inner
            ? inner with
            {
                Blamed = nested.Blamed,
                Problem = $"holds {inner.Blamed.Name}, which {inner.Problem}",
            }
            : null;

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

    /// <param name="loop">The repetition.</param>
    /// <param name="tried">What makes a decoder take one more element.</param>
    /// <param name="meant">What follows when there is none more.</param>
    /// <param name="follow">What follows when there is.</param>
    private Conflict? AgainstOneMore(LoopShape loop, Shape tried, MatchState meant, MatchState follow)
    {
        if (loop.Blamed is null || !Misleads(tried, meant))
        {
            return null;
        }

        var more = new LoopShape(loop.Element, 1, loop.Most - loop.Fewest, blamed: null);
        var fork = new Fork(_end.Before(tried), follow.Before(more), meant);
        Shape[] fewest = [new LoopShape(loop.Element, loop.Fewest, loop.Fewest, blamed: null)];
        if (loop.Element.Min == 0)
        {
            return new Conflict(loop.Blamed, "can be empty, so that a decoder cannot tell whether it is there")
            {
                Cure = "Start it with fixed bytes.",
            };
        }

        ByteSet swallowed = Swallowed(loop.Element.First, meant);
        string problem = $"varies in size and could swallow what follows ({swallowed.Describe()})";
        return new Conflict(loop.Blamed, problem)
        {
            Fork = fork,
            Before = fewest,
            Cure = Cures.ForGreed(loop, swallowed),
        };
    }

    private Conflict? InElement(LoopShape loop, MatchState follow) =>
        Find(loop.Element, loop.Most <= 1 ? follow : follow.Before(new LoopShape(loop.Element, 0, loop.Most - 1, blamed: null)));

    private Conflict? BetweenOptions(ChoiceShape choice, MatchState follow)
    {
        if (choice.Blamed is null)
        {
            return null;
        }

        for (int later = 1; later < choice.Options.Length && !GaveUp; later++)
        {
            _budget.Spend(later / Walker.ComparisonsPerStep);
            Shape meant = choice.Options[later];
            for (int earlier = 0; earlier < later; earlier++)
            {
                Shape tried = choice.Options[earlier];
                if (MayStartAlike(tried, meant) && !choice.CaughtBy.Contains((earlier, later)) && Misleads(tried, follow.Before(meant)))
                {
                    return new Conflict(choice.Blamed, $"cannot tell {NameOf(choice, later)} from {NameOf(choice, earlier)}")
                    {
                        Fork = new Fork(_end.Before(tried), follow.Before(tried), follow.Before(meant)),
                        Cure = CureOf(choice, earlier, later, follow),
                    };
                }
            }
        }

        return null;
    }

    private string CureOf(ChoiceShape choice, int earlier, int later, MatchState follow)
    {
        if (choice.Blamed?.Field is not null || choice.Names.Length == 0)
        {
            return choice.Options[earlier] is LiteralShape ? "Put a delimiter after it." : "Give it a blank that is no value.";
        }

        Shape first = choice.Options[earlier];
        Shape second = choice.Options[later];
        MatchState end = _end;
        bool maySwap = !Misleads(second, follow.Before(first)) || IsCatchAll(second, first);
        _end = end;
        return maySwap ? $"Put {NameOf(choice, later)} before {NameOf(choice, earlier)}." : "Start each with fixed bytes of its own.";
    }

    /// <summary>The bytes of an alphabet that can also come next.</summary>
    private ByteSet Swallowed(ByteSet alphabet, MatchState follow) =>
        Shape.Union(follow.Expand(Sight.Values, _budget).Steps.Select(step => step.On)) & alphabet;

    /// <summary>Whether a decoder that tries a shape on what was meant would take it, or wait for bytes of the next frame.</summary>
    private bool Misleads(Shape tried, MatchState meant)
    {
        // Most shapes differ in their form, which is the cheapest to look at.
        MatchState start = _end.Before(tried);
        return _walker.Reaches(start, meant, Sight.Form, Walker.FirstEnds)
            && (
                _walker.Reaches(start, meant, Sight.Values, Walker.FirstEnds)
                || _walker.Reaches(start, meant, Sight.Pending, Walker.FirstOutlastsFrame)
            );
    }
}
