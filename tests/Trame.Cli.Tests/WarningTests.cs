namespace Trame.Cli.Tests;

/// <summary>A type mistake in a scenario is told, and stops nothing that release 0.1.0 did with the spec.</summary>
public sealed class WarningTests : ToolTest
{
    private const string Warning = @"(?m)^probe\.trame\(6,9\): warning TRM0020: ";

    public WarningTests() =>
        Write(
            "probe.trame",
            """
            syntax = "trame1";
            package probe;
            frame Reply [clause = "1"] { text(3) level; CR; }
            scenario not_empty [clause = "1", effect = read] {
              let reply = Reply { level: "000" };
              check reply.level != 0, "some level";
            }
            """
        );

    [Fact]
    public async Task Check_shows_it_and_succeeds()
    {
        ToolResult result = (await RunAsync("check probe.trame")).Exits(0);

        Assert.Matches(Warning, result.Output);
        Assert.DoesNotContain("no mistake", result.Output);
    }

    [Fact]
    public async Task A_strict_check_fails_on_it() =>
        Assert.Matches(Warning, (await RunAsync("check probe.trame --strict")).Exits(1).Output);

    [Fact]
    public async Task A_run_tells_it_apart_from_its_results()
    {
        ToolResult result = await RunAsync("conform probe.trame --only not_empty");

        Assert.Matches(Warning, result.Errors);
        Assert.DoesNotContain("TRM0020", result.Output);
    }

    [Fact]
    public async Task Decoding_is_as_it_was()
    {
        ToolResult result = (await RunAsync("decode probe.trame", "012\r")).Exits(0);

        Assert.Equal(["0: Reply { level: \"012\" }"], result.Lines);
    }
}
