using System.Text.RegularExpressions;

namespace Trame.Cli.Tests;

/// <summary>Runs the commands of the manual, and compares what they print with what it shows.</summary>
public sealed class ManualTests : ToolTest
{
    private const string PrintedAddress = "tcp://127.0.0.1:4001";
    private const string PrintedJournal = "…/trame-journal-….txt";

    [Theory]
    [InlineData("tutorial.md", 6)]
    [InlineData("cli.md", 2)]
    [InlineData("certifying.md", 2)]
    public async Task Each_command_prints_what_the_page_shows(string page, int commands)
    {
        string text = (await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "docs", page))).ReplaceLineEndings("\n");
        Write("thermostat.trame", Regex.Match(text, "(?s)```trame\n(.*?)```").Groups[1].Value);
        MatchCollection steps = Regex.Matches(text, @"(?m)^\$ (?:echo '(?<input>.*)' \| )?trame (?<line>.*)\n(?<shown>(?:(?![$`]).*\n)*)");
        string address = "tcp://127.0.0.1:0";

        Assert.Equal(commands, steps.Count);
        foreach (Match step in steps)
        {
            (string line, string shown) = (step.Groups["line"].Value.Replace(PrintedAddress, address), step.Groups["shown"].Value);
            if (line.StartsWith("simulate", StringComparison.Ordinal))
            {
                ToolProcess simulator = Start(line);
                address = await simulator.AddressAsync();
                Assert.Equal(shown.Replace(PrintedAddress, address), await simulator.SeeAsync(".*\n"));
                continue;
            }

            bool showsAFault = shown.Contains("\"error\"") || shown.Contains("Does not conform");
            ToolResult result = (await RunAsync(line, step.Groups["input"].Value)).Exits(showsAFault ? 1 : 0);
            string printed = Regex.Replace(result.Output, @"(?<=kept in ).*\.txt", PrintedJournal);
            Assert.Equal(shown.Replace(PrintedAddress, address), printed);
        }
    }
}
