namespace Trame.Generator.Tests.Randomized;

/// <summary>Seeded choices.</summary>
internal sealed class Dice(int seed) : Random(seed)
{
    public bool OneIn(int odds) => Next(odds) == 0;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Next(choices.Count)];

    public string Maybe(int odds, string text) => OneIn(odds) ? text : "";

    /// <summary>A number of a range, often one of its ends.</summary>
    public int Within(int min, int max) => Pick(min, max, Next(min, max + 1), Next(min, max + 1));
}
