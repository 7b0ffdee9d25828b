using Trame.Text;

namespace Trame.Cli.Specs;

/// <summary>A mistake at a place of a spec. Lines and columns count from 1.</summary>
internal sealed record Mistake(string Path, int Line, int Column, int Length, string Id, string Message)
{
    private const int WidestLine = 160;

    /// <summary>Prints it as compilers do, then its line with a caret under the place.</summary>
    public void Print(SpecSource source, Action<string> print)
    {
        print($"{source.Show(Path)}({Line},{Column}): error {Id}: {Message}");
        string text = source
            .Files.GetValueOrDefault(Path)
            ?.Replace("\r\n", "\n", StringComparison.Ordinal)
            .Split('\r', '\n')
            .ElementAtOrDefault(Line - 1)
            ?? "";
        if (text.Trim().Length == 0 || text.Contains('\0', StringComparison.Ordinal))
        {
            return;
        }

        // One column for each character, so that the caret stands right.
        int first = Math.Clamp(Column - 1 - (WidestLine / 2), 0, Math.Max(0, text.Length - WidestLine));
        static char Printable(char character) => VisibleText.Of(character.ToString()).Length == 1 ? character : ' ';
        string shown = string.Concat(text.Skip(first).Take(WidestLine).Select(Printable));
        int at = Math.Min(Column - 1 - first, shown.Length);
        print($"    {shown.TrimEnd()}");
        print($"    {new string(' ', at)}^{new string('~', Math.Clamp(Length - 1, 0, Math.Max(0, shown.Length - at - 1)))}");
    }
}
