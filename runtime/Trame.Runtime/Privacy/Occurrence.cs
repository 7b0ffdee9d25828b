namespace Trame.Privacy;

/// <summary>Where a secret, or the start of one, stands in a text.</summary>
internal sealed record Occurrence(int Start, int Length, string Name, int SecretLength)
{
    public int End => Start + Length;

    public bool Overlaps(Occurrence other) => Start < other.End && other.Start < End;
}
