using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>Bounds the search for ambiguity. All of its work is paid for here, so this is also where it is cancelled.</summary>
internal sealed class SearchBudget(CancellationToken cancellationToken)
{
    private long _left = Limits.AmbiguitySteps;

    public bool IsSpent => _left <= 0;

    public void Spend(long steps)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _left -= steps;
    }
}
