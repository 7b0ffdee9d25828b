using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>Bytes that show an ambiguity.</summary>
/// <param name="Bytes">The bytes.</param>
/// <param name="Offset">Where a decoder could go either way.</param>
/// <param name="HasTwoReadings">Whether both ways reach the end. Otherwise a decoder takes the one that does not.</param>
internal sealed record Witness(string Bytes, int Offset, bool HasTwoReadings)
{
    /// <summary>It is well below the count of repetitions that a search tells apart, so what is shown is exact.</summary>
    private const int LongestShown = 48;

    /// <returns>Null if none is short enough to show.</returns>
    public static Witness? Of(Conflict conflict, CancellationToken cancellationToken)
    {
        if (conflict.Fork is not { } fork)
        {
            return null;
        }

        var walker = new Walker(new SearchBudget(cancellationToken));
        string? before = walker.Sample(new MatchState().Before(new SequenceShape([.. conflict.Before])));
        string? twoReadings = walker.Shortest(fork.Onward, fork.Meant, Walker.BothEnd)?.Bytes;
        string? rest = twoReadings ?? Misread(walker, fork);
        if (before is null || rest is null || before.Length + rest.Length > LongestShown)
        {
            return null;
        }

        return new Witness(before + rest, before.Length, twoReadings is not null);
    }

    public override string ToString()
    {
        string bytes = Bytes.Length == 0 ? "An empty input" : Printable.Bytes(Bytes);
        return HasTwoReadings
            ? $"{bytes} has two readings, which part at offset {Offset}"
            : $"{bytes} would be misread from offset {Offset}";
    }

    private static string? Misread(Walker walker, Fork fork) =>
        walker.Shortest(fork.Tried, fork.Meant, Walker.FirstEnds) is var (taken, meant) && walker.Sample(meant) is { } rest
            ? taken + rest
            : null;
}
