namespace Trame.Language.Binding.Scripts;

/// <summary>Bounds the trials that find a spec's types. Past it, types are unknown: the spec still compiles, with fewer warnings.</summary>
internal sealed class TypingBudget
{
    /// <summary>Some twenty times what the largest built-in spec takes.</summary>
    private const int MostWork = 1_000_000;

    /// <summary>A trial of a routine nests inside its call, and the compiler's stack must hold them all.</summary>
    private const int DeepestTrial = 100;

    private int _work;
    private int _depth;

    public bool AllowsTrial => _work < MostWork && _depth < DeepestTrial;

    public void Spend(int work) => _work = Math.Min(_work + work, MostWork);

    /// <summary>Binds a block or an expression, one level deeper.</summary>
    public T Nested<T>(Func<T> bind)
    {
        Spend(1);
        _depth++;
        T bound = bind();
        _depth--;
        return bound;
    }
}
