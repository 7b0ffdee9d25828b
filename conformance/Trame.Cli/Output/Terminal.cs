using Spectre.Console;
using Trame.Conformance;

namespace Trame.Cli.Output;

/// <summary>Everything that the tool prints as text goes through here, so that no control character of a device or a spec reaches a terminal.</summary>
internal static class Terminal
{
    public static void Line(string text) => Console.Out.WriteLine(Safe(text));

    public static void Error(string text) => Console.Error.WriteLine(Safe(text));

    public static void Complain(string text) => Error($"trame: {text}");

    public static void Heading(string text) => Line(text, Tone.Heading);

    /// <summary>A line in colour on a terminal, and plain anywhere else.</summary>
    public static void Line(string text, Tone tone)
    {
        Console.Out.Write(text.StartsWith('\n') ? Environment.NewLine : "");
        if (Console.IsOutputRedirected || tone == Tone.Plain)
        {
            Line(text.TrimStart('\n'));
        }
        else
        {
            Coloured(Safe(text.TrimStart('\n')), tone);
        }
    }

    public static void Columns(IEnumerable<string[]> rows, string indent = "  ") => Aligned([.. rows], indent).ForEach(Line);

    /// <summary>Rows with each column but the last padded to its widest cell.</summary>
    public static List<string> Aligned(List<string[]> rows, string indent)
    {
        const int WidestPadded = 48;
        int[] widths = [.. Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0).Select(column => Math.Min(rows.Max(row => row[column].Length), WidestPadded))];
        return [.. rows.Select(row => (indent + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd())];
    }

    private static string Safe(string text) => Wording.Visible(text);

    private static void Coloured(string text, Tone tone)
    {
        Style style = tone switch
        {
            Tone.Good => new(Color.Green),
            Tone.Bad => new(Color.Red),
            Tone.Doubtful => new(Color.Yellow),
            _ => new(decoration: Decoration.Bold),
        };
        AnsiConsole.Write(new Spectre.Console.Text(text, style));
        AnsiConsole.WriteLine();
    }
}

internal enum Tone
{
    Plain,
    Heading,
    Good,
    Doubtful,
    Bad,
}
