using System.Text.RegularExpressions;
using System.Xml.Linq;
using Trame.Conformance.Profiles;
using Trame.Conformance.Reports;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>The HTML and JUnit reports lead with findings, and say nothing twice.</summary>
public class SignedReportTests
{
    [Fact]
    public async Task The_page_goes_from_the_findings_to_the_signature()
    {
        string page = (await new MeterDevice { Checksum = _ => "ZZ" }.JudgeAsync()).ToHtml();

        string[] inOrder =
        [
            "<h3>Finding 1: clause 1 · Packets</h3>",
            " --only meter/2/answers</code>",
            "<th>4</th><td></td><td><span class=\"badge inconclusive\">not judged</span>",
            "What was not tested, and why",
            "<th>Serial number</th><td class=\"blank\">",
            "<td>Signature</td>",
            "<section class=\"appendix unprinted\">",
        ];
        Assert.All(inOrder, part => Assert.Contains(part, page, StringComparison.Ordinal));
        Assert.Equal(inOrder, inOrder.OrderBy(part => page.IndexOf(part, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 3)]
    public async Task Failed_cases_repeat_the_dialogue_only_in_a_verbose_run(bool isVerbose, int dialogues)
    {
        Report report = await TalkAsync("?", "reads");
        var style = new ReportStyle { IsVerbose = isVerbose };

        string page = new HtmlReport(report.Run, style).Write();
        string junit = new JUnitReport(report.Run, style).Write();

        Assert.Equal(2, Assert.Single(report.Findings).Cases.Count);
        Assert.Equal(dialogues, Regex.Count(page, "<table class=\"dialogue\">"));
        Assert.Equal(isVerbose ? 2 : 1, Regex.Count(junit, "&gt; a&lt;CR&gt;"));
    }

    [Fact]
    public async Task Only_the_page_leaves_out_a_simulators_settings()
    {
        Report report = await TalkAsync("a<CR>", "reads");

        Assert.Contains("<code>pin = *** · line = 5</code>", report.ToHtml(), StringComparison.Ordinal);
        Assert.Contains("\"load\": \"1234\"", report.ToJson(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Like_rights_share_a_row_which_does_not_pass_for_one_without_a_case()
    {
        string page = (await TalkAsync("a<CR>", "reads")).ToHtml();

        Assert.Matches(">OPEN</span>\n<span class=\"right skipped\"[^>]*>SHUT</span></th>.*allowed<small>partly tested, 1/1", page);
        Assert.Matches("<th><span[^>]*>WIPE</span></th>.*forbidden<small>pass, 1/1", page);
    }

    [Fact]
    public async Task A_JUnit_class_does_not_move_when_another_clause_is_broken()
    {
        Report sound = await new MeterDevice().JudgeAsync();
        Report faulty = await new MeterDevice { Checksum = _ => "ZZ" }.JudgeAsync();

        XElement first = XDocument.Parse(faulty.ToJUnit()).Descendants("property").First();
        Assert.Equal(ClassesOf(sound), ClassesOf(faulty));
        Assert.Equal("finding.1", (string)first.Attribute("name"));
        Assert.StartsWith("Clause 1 Packets: ", (string)first.Attribute("value"), StringComparison.Ordinal);

        static IEnumerable<string> ClassesOf(Report report) =>
            XDocument.Parse(report.ToJUnit()).Descendants("testcase").Select(each => (string)each.Attribute("classname"));
    }

    [Theory]
    [InlineData(false, 2, 0)]
    [InlineData(true, 1, 1)]
    public async Task A_tolerated_known_failure_is_skipped_in_JUnit(bool tolerates, int failures, int skipped)
    {
        Report report = await TalkAsync("?", "reads", new DeviceProfile { KnownFailures = [new("*OPEN*", "")] });

        XElement root = XDocument.Parse(new JUnitReport(report.Run, new() { ToleratesKnownFailures = tolerates }).Write()).Root;

        Assert.Equal((failures, skipped), (root.Descendants("failure").Count(), root.Descendants("skipped").Count()));
        Assert.Equal((failures, skipped), ((int)root.Attribute("failures"), (int)root.Attribute("skipped")));
    }

    private static Task<Report> TalkAsync(string reply, string only, DeviceProfile profile = null)
    {
        var device = new ScriptedDevice { Otherwise = _ => reply };
        return Runs.JudgeAsync(Talker.TalkerProtocol.Descriptor, device.Link, options: new() { Only = [only], Profile = profile });
    }
}
