using Trame.Text;

namespace Trame.Conformance.Results;

/// <summary>The command line that gives a suite's run again.</summary>
/// <param name="Arguments">What follows <c>trame conform</c>, with no choice of cases, no file to write and no secret.</param>
/// <param name="CanChooseCases">False for a listener, whose cases are only known afterwards.</param>
internal sealed record Invocation(IReadOnlyList<string> Arguments, bool CanChooseCases = true)
{
    private const string PlainSigns = "_-./:=,+@";
    private const string ExpandedSigns = "\"$`!\\";

    public string CommandFor(ConformanceCase @case)
    {
        IEnumerable<string> arguments = CanChooseCases ? [.. Arguments, "--only", @case.Id] : Arguments;
        return VisibleText.Of(string.Join(' ', ["trame", "conform", .. arguments.Select(Quoted)]));
    }

    /// <summary>An id may hold a spec's text, and a user will paste the line into a shell.</summary>
    private static string Quoted(string argument)
    {
        if (argument.Length > 0 && argument.All(sign => char.IsAsciiLetterOrDigit(sign) || PlainSigns.Contains(sign)))
        {
            return argument;
        }

        // Windows knows only double quotes, and a Unix shell expands some signs between those.
        return argument.Any(ExpandedSigns.Contains) && !OperatingSystem.IsWindows()
            ? $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'"
            : $"\"{argument.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
