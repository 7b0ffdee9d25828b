using System.Text.RegularExpressions;
using Trame.Testing.Devices.Slaves;

namespace Trame.Testing.Devices.Stations;

/// <summary>Translates for a station that has MB but no bare M, and ST V0 but no bare ST V.</summary>
internal static class FieldForms
{
    private const string Unknown = "?";

    public static string[] Unglued(string[] words) => [.. words.Select(Unglued)];

    public static Outcome Glued(Outcome outcome) =>
        outcome is Answer answer ? new Answer(string.Join("\n\r", answer.Text.Split("\n\r").Select(Glued))) : outcome;

    private static string Unglued(string word) =>
        word switch
        {
            "A" or "B" or "M" or "V" => Unknown,
            "AI" or "BH" or "MB" or "V0" => word[..1],
            _ => word,
        };

    private static string Glued(string line) =>
        line.StartsWith("CFF", StringComparison.Ordinal) ? $"{line} ML=4096" : Regex.Replace(line, @"^ST V\b", "ST V0");
}
