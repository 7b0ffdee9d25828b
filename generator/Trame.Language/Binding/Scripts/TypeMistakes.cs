using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Collects the type mistakes of one pass over a scenario or routine. Most passes are trials, so none is reported yet.</summary>
internal sealed class TypeMistakes
{
    private readonly List<TypeMistake> _found = [];
    private int _conditions;
    private bool _mayHaveLeft;

    public IReadOnlyList<TypeMistake> Found => _found;

    private bool IsAlwaysReached => _conditions == 0 && !_mayHaveLeft;

    public void Add(SourceSpan span, string message, TypeMistake? cause = null) =>
        _found.Add(new TypeMistake(span, message, IsAlwaysReached) { Cause = cause });

    /// <summary>Binds something that runs only under a condition.</summary>
    public T UnderCondition<T>(Func<T> bind)
    {
        _conditions++;
        T bound = bind();
        _conditions--;
        return bound;
    }

    /// <summary>Notes a step after which the routine may not go on.</summary>
    public void NoteExit() => _mayHaveLeft = true;
}
