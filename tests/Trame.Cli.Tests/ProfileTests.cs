using System.Text;
using System.Text.Json.Nodes;

namespace Trame.Cli.Tests;

public sealed class ProfileTests : ToolTest
{
    private const string KnownFailure =
        """{ "version": 1, "specs": ["comidx"], "known_failures": [{ "id": "*/wrong_checksum.8", "reason": "Mended in 2.1." }] }""";

    [Fact]
    public async Task A_starter_profile_runs_as_it_is_and_is_never_overwritten()
    {
        (await RunAsync("profile generique --output sign.json")).Exits(0);

        Assert.Equal(Read("sign.json"), (await RunAsync("profile generique")).Exits(0).Output);
        (await RunAsync("conform --profile sign.json")).Exits(0);
        (await RunAsync("profile comidx --output sign.json")).Exits(2);
        (await RunAsync("conform --profile sign.json --report sign.json")).Exits(2);
        Assert.Equal("generique", (string)JsonNode.Parse(Read("sign.json"))["specs"][0]);
    }

    [Fact]
    public async Task A_profile_describes_the_device_and_set_overrides_it()
    {
        await using var device = new ServedDevice("comidx/StationNine");
        Write(
            "idx.json",
            """{ "version": 1, "vendor": "Pesée <b>", "specs": ["comidx"], "settings": { "station": 9, "model": "basic" } }""",
            Encoding.Unicode
        );
        const string Options = $"--only 3.4.10/read_clock {Patient} --report report.json --report report.html";

        ToolResult result = await RunAsync($"conform --profile idx.json --set model=solo {device.Target} {Options}");

        result.Exits(0);
        Assert.Equal(["pass"], Verdicts());
        Assert.Equal("Pesée <b>", (string)JsonNode.Parse(Read("report.json"))["device"]["vendor"]);
        Assert.Contains("&lt;b&gt;", Read("report.html"));
    }

    [Theory]
    [InlineData("""{ "version": 1, "specs": ["comidx"], "settings": { "staton": "3" } }""", "Did you mean 'station'?")]
    [InlineData("""{ "version": 1, "vendro": "" }""", "Did you mean 'vendor'?")]
    [InlineData("""{ "version": 99 }""", "version")]
    [InlineData("""{ "version": 1""", "idx.json")]
    public async Task A_wrong_profile_gets_its_cause(string json, string cause)
    {
        Write("idx.json", json);

        Assert.Contains(cause, (await RunAsync("conform --profile idx.json")).Exits(2).Errors);
    }

    [Fact]
    public async Task A_known_failure_fails_unless_tolerated_and_is_reported_once_it_passes()
    {
        await using var device = new ServedDevice("comidx/IgnoresTheBcc");
        Write("idx.json", KnownFailure);
        const string Run = $"conform --profile idx.json --only wrong_checksum.8 --only 3.4.8/weight {Patient}";

        Assert.Contains("Mended in 2.1.", (await RunAsync($"{Run} {device}")).Exits(1).Output);
        (await RunAsync($"{Run} {device} --tolerate-known-failures")).Exits(0);
        Assert.Contains("Known failures that now pass", (await RunAsync(Run)).Exits(0).Output);
    }
}
