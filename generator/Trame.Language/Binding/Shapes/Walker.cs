using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Walks two states at once, over the bytes that both can take.</summary>
internal sealed class Walker(SearchBudget budget)
{
    /// <summary>Comparing sets of bytes is so much cheaper than visiting a state that this many count as one step.</summary>
    public const int ComparisonsPerStep = 16;

    private static readonly ByteSet[] Plainest = [ByteSet.Of('1'), ByteSet.Digits, ByteSet.Range('A', 'Z'), ByteSet.Range('!', '~')];

    /// <summary>Whether a walk has arrived, by what each side could do next.</summary>
    public delegate bool Goal(Transitions first, Transitions second);

    public static bool FirstEnds(Transitions first, Transitions second) => first.CanEnd;

    public static bool BothEnd(Transitions first, Transitions second) => first.CanEnd && second.CanEnd;

    public static bool FirstOutlastsFrame(Transitions first, Transitions second) => first.Steps.Count > 0 && second.CanEndFrame;

    /// <summary>A byte of a set that is easy to read.</summary>
    public static char Pick(ByteSet set) => Plainest.Append(set).Select(plain => plain & set).First(both => !both.IsEmpty).Members.First();

    /// <summary>It goes deep first, which finds a long string sooner.</summary>
    public bool Reaches(MatchState first, MatchState second, Sight sight, Goal goal)
    {
        var seen = new HashSet<(MatchState, MatchState)>();
        var pending = new Stack<(MatchState First, MatchState Second)>([(first, second)]);
        while (pending.Count > 0 && !budget.IsSpent)
        {
            (MatchState First, MatchState Second) pair = pending.Pop();
            Transitions left = pair.First.Expand(sight, budget);
            Transitions right = pair.Second.Expand(sight, budget);
            if (goal(left, right))
            {
                return true;
            }

            foreach (var step in CommonSteps(left, right).Where(step => seen.Add(step.Next)))
            {
                pending.Push(step.Next);
            }
        }

        return false;
    }

    /// <summary>The shortest allowed bytes that lead to the goal, and where the second side then stands. Null if none were found.</summary>
    public (string Bytes, MatchState Second)? Shortest(MatchState first, MatchState second, Goal goal)
    {
        var seen = new HashSet<(MatchState, MatchState)>();
        var pending = new Queue<(MatchState First, MatchState Second, string Bytes)>([(first, second, "")]);
        while (pending.Count > 0 && !budget.IsSpent)
        {
            (MatchState First, MatchState Second, string Bytes) place = pending.Dequeue();
            Transitions left = place.First.Expand(Sight.Values, budget);
            Transitions right = place.Second.Expand(Sight.Values, budget);
            if (goal(left, right))
            {
                return (place.Bytes, place.Second);
            }

            foreach (var step in CommonSteps(left, right).Where(step => seen.Add(step.Next)))
            {
                pending.Enqueue((step.Next.First, step.Next.Second, place.Bytes + Pick(step.On)));
            }
        }

        return null;
    }

    /// <summary>The shortest allowed bytes from a state to the end.</summary>
    public string? Sample(MatchState state) => Shortest(state, state, BothEnd)?.Bytes;

    private IEnumerable<(ByteSet On, (MatchState First, MatchState Second) Next)> CommonSteps(Transitions left, Transitions right)
    {
        budget.Spend(1 + ((long)left.Steps.Count * right.Steps.Count / ComparisonsPerStep));
        if (budget.IsSpent)
        {
            yield break;
        }

        foreach ((ByteSet leftBytes, MatchState leftNext) in left.Steps)
        {
            foreach ((ByteSet rightBytes, MatchState rightNext) in right.Steps)
            {
                if (leftBytes.Overlaps(rightBytes))
                {
                    yield return (leftBytes & rightBytes, (leftNext, rightNext));
                }
            }
        }
    }
}
