using System.Text.RegularExpressions;

namespace Trame.Cli.Tests;

/// <summary>The device is the simulator of a spec that differs from the one that it is judged by.</summary>
public sealed class FindingTests : ToolTest
{
    private const string Spec = """
        syntax = "trame1";
        package probe;
        clause "1" = "Frames";
        setting text pin = "0000" [secret = true];
        frame Reading [clause = "1"] { STX; digits(3) level; ETX; checksum sum(start..here) as hex(2); }
        command Read("R" CR) returns (Reading) [clause = "2", effect = read];
        example low { Reading { level: 17 } wire STX "017" ETX "9D"; }
        scenario steady [clause = "3", effect = read] for n in 1..5 { ask Read; expect Reading; }
        """;

    private const string Options = "--timeout 300ms";

    public FindingTests()
    {
        Write("my probe.trame", Spec);
        Write("faulty.trame", Spec.Replace("checksum sum", "checksum xor").Replace("9D", "37"));
        Write("profile.json", """{ "version": 1, "specs": ["my probe.trame"] }""");
    }

    [Fact]
    public async Task A_run_leads_with_its_finding_and_the_command_that_it_gives_shows_it_again()
    {
        string address = await Start("simulate faulty.trame --listen tcp://127.0.0.1:0").AddressAsync();

        ToolResult run = (await RunAsync($"conform --profile profile.json --target {address} {Options} --set pin=4711")).Exits(1);

        Assert.Equal(["1 finding", "1. probe, clause 1: Frames"], run.Lines[..2]);
        Assert.StartsWith("    Its checksum is the XOR of the bytes, and not the sum.", run.Lines[2]);
        Assert.Single(run.Lines, line => line.Contains("< <STX>017<ETX>37"));
        Assert.Matches(@"clause 1 +fail", run.Output);
        Assert.Matches(@"clause 3 +not judged +5 inconclusive", run.Output);
        Assert.DoesNotContain("4711", $"{run}");

        string rerun = Regex.Match(run.Output, "rerun +trame (.*)").Groups[1].Value;
        Assert.StartsWith("conform \"my probe.trame\" --profile", rerun);
        Assert.Equal(run.Lines[..3], (await RunAsync(rerun)).Exits(1).Lines[..3]);
    }

    [Fact]
    public async Task Only_a_verbose_run_prints_each_failure()
    {
        string address = await Start("simulate faulty.trame --listen tcp://127.0.0.1:0").AddressAsync();

        ToolResult run = (await RunAsync($"conform --profile profile.json --target {address} {Options} --verbose")).Exits(1);

        Assert.Contains("fail probe/2/derived.Read.replies", run.Lines);
        Assert.Contains(
            "inconclusive probe/3/steady.5: the finding under clause 1 is in its way: see probe/2/derived.Read.replies",
            run.Lines
        );
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(" --only steady", 3)]
    public async Task A_complete_run_can_be_required(string choice, int exitCode) =>
        (await RunAsync($"conform --profile profile.json --require-complete{choice}")).Exits(exitCode);
}
