namespace Trame.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A sentence that suggests the nearest name, with a space before it; empty when none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        string? nearest = null;
        int best = Math.Min(Math.Max(typed.Length / 3, 1) + 1, 4) + 1;
        foreach (string name in names)
        {
            int distance = Math.Abs(name.Length - typed.Length) < best ? Distance(typed.ToUpperInvariant(), name.ToUpperInvariant()) : best;
            if (distance < best && distance < typed.Length)
            {
                (nearest, best) = (name, distance);
            }
        }

        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    private static int Distance(string left, string right)
    {
        int[] row = Enumerable.Range(0, right.Length + 1).ToArray();
        for (int i = 0; i < left.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < right.Length; j++)
            {
                int replaced = diagonal + (left[i] == right[j] ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(replaced, Math.Min(row[j], row[j + 1]) + 1);
            }
        }

        return row[right.Length];
    }
}
