using Spectre.Console;
using Trame.Text;

namespace Trame.Cli.Output;

/// <summary>
/// Everything that the tool prints as text goes through here: so that no control character of a device or a spec reaches a terminal,
/// and so that a terminal that has gone away does not end a run that has something to restore.
/// </summary>
internal static class Terminal
{
    public static void Line(string text) => Try(() => Console.Out.WriteLine(Safe(text)));

    public static void Error(string text) => Try(() => Console.Error.WriteLine(Safe(text)));

    /// <summary>Text on standard error that no line end follows.</summary>
    public static void Prompt(string text) => Try(() => Console.Error.Write(Safe(text)));

    /// <summary>Takes a prompt of this many characters off the screen.</summary>
    public static void Erase(int width)
    {
        if (width > 0)
        {
            string blanks = new(' ', width);
            Try(() => Console.Error.Write($"\r{blanks}\r"));
        }
    }

    public static void Complain(string text) => Error($"trame: {text}");

    public static void Heading(string text) => Line(text, Tone.Heading);

    /// <summary>A line in colour on a terminal, and plain anywhere else.</summary>
    public static void Line(string text, Tone tone)
    {
        if (text.StartsWith('\n'))
        {
            Line("");
        }

        if (Console.IsOutputRedirected || tone == Tone.Plain)
        {
            Line(text.TrimStart('\n'));
        }
        else
        {
            Try(() => Coloured(Safe(text.TrimStart('\n')), tone));
        }
    }

    public static void Columns(IEnumerable<string[]> rows, string indent = "  ") => Aligned([.. rows], indent).ForEach(Line);

    /// <summary>Names beside their values, leaving out those that have none.</summary>
    public static void Facts(params (string Name, string Value)[] facts) =>
        Columns(facts.Where(fact => fact.Value.Length > 0).Select(fact => new[] { fact.Name, fact.Value }), indent: "    ");

    /// <summary>Rows with each column but the last padded to its widest cell.</summary>
    public static List<string> Aligned(List<string[]> rows, string indent)
    {
        // One very long cell must not push the next column off the screen in every row.
        const int WidestPadded = 48;
        int columns = rows.FirstOrDefault()?.Length ?? 0;
        int[] widths = [.. Enumerable.Range(0, columns).Select(WidthOf)];
        return rows.ConvertAll(Padded);

        int WidthOf(int column) => Math.Min(rows.Max(row => row[column].Length), WidestPadded);

        string Padded(string[] row)
        {
            IEnumerable<string> cells = row.Select((cell, column) => cell.PadRight(widths[column]));
            return (indent + string.Join("  ", cells)).TrimEnd();
        }
    }

    private static string Safe(string text) => VisibleText.Of(text);

    private static void Try(Action print)
    {
        try
        {
            print();
        }
        catch (Exception gone) when (gone is IOException or UnauthorizedAccessException)
        {
            // There is nobody left to tell.
        }
    }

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
