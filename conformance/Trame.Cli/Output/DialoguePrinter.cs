using Trame.Conformance;

namespace Trame.Cli.Output;

internal static class DialoguePrinter
{
    private const int LongestLine = 400;

    public static void Print(IEnumerable<DialogueLine> dialogue)
    {
        foreach (string line in dialogue.Select(each => each.ToString()))
        {
            string shown = line.Length > LongestLine ? line[..LongestLine] + "..." : line;
            Terminal.Line($"      {shown}".TrimEnd());
        }
    }
}
