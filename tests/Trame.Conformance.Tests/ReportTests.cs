using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Trame.Commands;
using Trame.Conformance.Profiles;

namespace Trame.Conformance.Tests;

public class ReportTests
{
    private static readonly DeviceProfile Profile = new()
    {
        Vendor = "<img src=x onerror=alert(1)>",
        Model = "L\u00071",
        KnownFailures = [new("*/set_level", "fixed in 2.0"), new("*.replies", "")],
    };

    [Fact]
    public async Task The_JSON_report()
    {
        var options = new RunOptions { Only = ["set_level", "ReadLevel.replies", "Wipe"], Profile = Profile };

        Report report = await LockerDevice.JudgeAsync(new LockerDevice(LockerFault.ForgetsTheLevel), Effect.Write, options);

        await Verify(Regex.Replace(report.ToJson(), "(\"(date|tool_version|hash)\": \")[^\"]*", "$1..."), "json");
    }

    [Fact]
    public async Task Text_from_a_device_or_a_profile_stays_text()
    {
        Report report = await LockerDevice.JudgeAsync(new(LockerFault.SendsMarkup), options: new() { Profile = Profile });

        Assert.DoesNotMatch("<script|<img|<the>|[\u0007\u001b]", report.ToHtml());
        Assert.Contains("&lt;script&gt;]]&gt;&amp;&quot;&lt;ESC&gt;[2J", report.ToHtml(), StringComparison.Ordinal);
        XElement failure = XDocument.Parse(report.ToJUnit()).Descendants("failure").First();
        Assert.Contains("<script>]]>&\"<ESC>[2J", failure.Value, StringComparison.Ordinal);
        JsonElement cases = JsonDocument.Parse(report.ToJson()).RootElement.GetProperty("cases");
        Assert.Contains("fail", cases.EnumerateArray().Select(each => each.GetProperty("verdict").GetString()));
    }

    [Fact]
    public async Task JUnit_counts_agree_with_its_cases()
    {
        Report report = await LockerDevice.JudgeAsync(new LockerDevice(LockerFault.IgnoresTheChecksum), Effect.Read);

        XElement suite = XDocument.Parse(report.ToJUnit()).Root.Element("testsuite");
        Assert.Equal(suite.Elements("testcase").Count(), (int)suite.Attribute("tests"));
        Assert.Equal(1, (int)suite.Attribute("failures"));
        Assert.Equal(suite.Descendants("skipped").Count(), (int)suite.Attribute("skipped"));
        Assert.NotEmpty(suite.Descendants("skipped"));
    }

    [Theory]
    [InlineData(Effect.Destructive, "*", "Every case passed.")]
    [InlineData(Effect.Write, "*", "No case failed, but not every case was judged: this is not full conformance.")]
    [InlineData(Effect.Destructive, "set_level", "No case failed, but not every case was judged: this is not full conformance.")]
    [InlineData(Effect.Read, "set_level", "No conclusion: nothing could be judged.")]
    public async Task Only_a_whole_run_reads_as_one(Effect allow, string only, string conclusion)
    {
        Report report = await LockerDevice.JudgeAsync(new(), allow, new() { Only = [only] });

        Assert.Contains($"<strong>{conclusion}</strong>", report.ToHtml(), StringComparison.Ordinal);
        Assert.Equal(report.Outcome != Outcome.Passed, report.ToHtml().Contains("What was not tested, and why", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_known_failure_is_still_a_failure_and_one_that_passes_is_reported()
    {
        Report report = await LockerDevice.JudgeAsync(new(LockerFault.ForgetsTheLevel), options: new() { Profile = Profile });

        Assert.Equal((Outcome.Failed, Outcome.Partial), (report.Outcome, report.OutcomeBesidesKnownFailures));
        Assert.Contains("locker/3.1/derived.ReadLevel.replies", report.NoLongerFailing.Select(result => result.Case.Id));
    }
}
