namespace Trame.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A sentence that suggests the nearest name, with a space before it; empty when none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        string? nearest = null;
        int best = MostMistakesIn(typed) + 1;
        foreach (string name in names)
        {
            // The difference in length is the least that the distance can be, and is cheaper to know.
            if (Math.Abs(name.Length - typed.Length) >= best)
            {
                continue;
            }

            int distance = Distance(typed.ToUpperInvariant(), name.ToUpperInvariant());
            if (distance < best && distance < typed.Length)
            {
                nearest = name;
                best = distance;
            }
        }

        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>Two in a short name, then one more for every three characters, up to four.</summary>
    private static int MostMistakesIn(string typed) => Math.Min(Math.Max(typed.Length / 3, 1) + 1, 4);

    /// <summary>Levenshtein's distance, keeping one row of its table.</summary>
    private static int Distance(string left, string right)
    {
        int[] row = Enumerable.Range(0, right.Length + 1).ToArray();
        for (int i = 0; i < left.Length; i++)
        {
            int diagonal = row[0];
            row[0]++;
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
