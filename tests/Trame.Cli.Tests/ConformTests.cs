using System.Xml.Linq;
using Trame.Testing.Devices;

namespace Trame.Cli.Tests;

public sealed class ConformTests : ToolTest
{
    [Fact]
    public async Task Without_arguments_all_four_protocols_pass_and_each_report_is_written()
    {
        ToolResult result = (await RunAsync("conform --report report.json --report report.xml --report report.html")).Exits(0);

        Assert.Equal(["generique", "comidx", "nfp99302", "lcr"], Cases().Select(each => ((string)each["id"]).Split('/')[0]).Distinct());
        Assert.All(Cases(), each => Assert.NotNull(each["clause"]));
        Assert.Equal(Cases().Length, XDocument.Parse(Read("report.xml")).Descendants("testcase").Count());
        Assert.Contains("</html>", Read("report.html"));
        Assert.Matches(@"clause 2\.C +pass", result.Output);
        Assert.DoesNotContain('\u001B', result.Output + result.Errors);
    }

    [Fact]
    public async Task Only_picks_cases_and_verbose_names_each()
    {
        ToolResult result = (await RunAsync("conform --only comidx/3.4.8/weight --only generique/*closed_car --verbose")).Exits(0);

        string[] named = [.. result.Lines.Where(line => line.StartsWith("pass ", StringComparison.Ordinal))];
        Assert.Equal("pass generique/2.C/example.closed_car_park", named[0]);
        Assert.Equal("pass comidx/3.2.1/takes_the_line", named[1]);
        Assert.Equal(["pass comidx/3.4.8/has_command.P", "pass comidx/3.4.8/weight"], named.Where(line => line.Contains("/3.4.")));
    }

    [Fact]
    public async Task A_failure_shows_the_clause_the_spec_line_and_the_bytes()
    {
        await using var device = new ServedDevice("comidx/IgnoresTheBcc");

        ToolResult result = await RunAsync($"conform comidx {device} --only 3.2.2/wrong_checksum.8 --timeout 1s --report report.json");

        result.Exits(1);
        string[] patterns = [@"clause +3\.2\.2", @"spec +\S+\.trame", "expected ", "found ", "<STX>"];
        Assert.All(patterns, pattern => Assert.Matches(pattern, result.Output));
        Assert.Equal("fail", (string)Cases().Single(each => ((string)each["id"]).Contains("wrong_checksum.8"))["verdict"]);
    }

    [Fact]
    public async Task Only_reads_run_by_default()
    {
        await using var device = new ServedDevice("comidx/Default");

        ToolResult result = await RunAsync(
            $"conform comidx {device} --only 3.4.8/weight --only write_clock {Patient} --report report.json"
        );

        result.Exits(0);
        Assert.Equal(["pass", "skipped"], Verdicts());
        Assert.Contains("not full conformance", result.Output);
        Assert.All(device.Inspect(indicator => indicator.Log), command => Assert.Equal(Harm.None, command.Harm));
    }

    [Fact]
    public async Task A_write_that_is_allowed_is_undone()
    {
        await using var device = new ServedDevice("comidx/Default");
        string before = device.Inspect(indicator => indicator.Snapshot());

        (await RunAsync($"conform comidx {device} --only manual_tare --allow writes {Patient}")).Exits(0);

        Assert.Contains(device.Inspect(indicator => indicator.Log), command => command.Harm == Harm.Write);
        Assert.Equal(before, device.Inspect(indicator => indicator.Snapshot()));
    }

    [Fact]
    public async Task What_could_lock_a_station_needs_allow_all()
    {
        await using var device = new ServedDevice("lcr/Default");
        string run = $"conform lcr {device} --only cfid_needs_no_identification {Patient} --report report.json";

        (await RunAsync($"{run} --allow writes")).Exits(3);
        Assert.Equal(["skipped"], Verdicts());

        (await RunAsync($"{run} --allow all")).Exits(0);
        Assert.Equal(["pass"], Verdicts().Distinct());
    }
}
