using Trame.Text;

namespace Trame.Cli.Specs;

/// <summary>A mistake at a place of a spec. Lines and columns count from 1.</summary>
internal sealed record Mistake(string Path, int Line, int Column, int Length, string Id, string Message)
{
    private const int WidestLine = 160;
    private const string Indent = "    ";

    public bool IsWarning { get; init; }

    /// <summary>Prints it as compilers do, then its line with a caret under the place.</summary>
    public void Print(SpecSource source, Action<string> print)
    {
        string severity = IsWarning ? "warning" : "error";
        print($"{source.Show(Path)}({Line},{Column}): {severity} {Id}: {Message}");
        string text = source.LineOf(Path, Line);
        if (text.Trim().Length == 0 || text.Contains('\0', StringComparison.Ordinal))
        {
            return;
        }

        // Of a long line, only the part around the place is shown.
        int skipped = Math.Clamp(Column - 1 - (WidestLine / 2), 0, Math.Max(0, text.Length - WidestLine));
        string shown = string.Concat(text.Skip(skipped).Take(WidestLine).Select(InOneColumn));
        int caret = Math.Min(Column - 1 - skipped, shown.Length);
        int underlined = Math.Clamp(Length - 1, 0, Math.Max(0, shown.Length - caret - 1));
        print(Indent + shown.TrimEnd());
        print(Indent + new string(' ', caret) + '^' + new string('~', underlined));
    }

    /// <summary>A character that the terminal would show by its name becomes a space, so that the caret stands right.</summary>
    private static char InOneColumn(char character) => VisibleText.Of(character.ToString()).Length == 1 ? character : ' ';
}
