using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Trame.Cli.Tests;

/// <summary>What users stored with a release opens whole. Each release has a class here, and a folder.</summary>
public abstract class ReleasedFileTests : ToolTest
{
    private const string ReplayBoiler = "conform --profile boiler.profile.json --target replay:boiler.recording.txt --report report.json";

    protected ReleasedFileTests(string release)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Released", release)))
        {
            File.Copy(file, PathOf(Path.GetFileName(file)));
        }
    }

    [Theory]
    [InlineData("comidx", 0, 46)]
    [InlineData("nfp99302", 0, 88)]
    [InlineData("lcr", 0, 629)]
    [InlineData("generique", 3, 0)]
    public async Task A_whole_recording_replays_and_fails_no_case(string spec, int exitCode, int passes)
    {
        (await RunAsync($"conform --target replay:{spec}.recording.txt --report report.json")).Exits(exitCode);

        MatchCollection headings = Regex.Matches(Read($"{spec}.recording.txt"), @"(?m)^case (\S+)");
        IEnumerable<string> recorded = headings.Select(heading => heading.Groups[1].Value);
        HashSet<string> unreported = [.. recorded.Except(Cases().Select(each => (string)each["id"]))];
        Assert.Subset(new HashSet<string> { $"{spec}/probe", $"{spec}/finish" }, unreported);
        Assert.Empty(Verdicts().Intersect(["fail", "error"]));
        Assert.Equal(passes + MorePassesOf(spec), Cases().Count(each => (string)each["verdict"] == "pass"));
    }

    [Fact]
    public async Task A_spec_a_profile_and_their_recording_give_a_report_with_every_old_key_and_case()
    {
        (await RunAsync("check boiler.trame")).Exits(0);
        (await RunAsync(ReplayBoiler)).Exits(0);

        string[] moving = ["date", "duration_ms", "ms", "text", "tool_version"];
        HashSet<string> now = [.. Leaves(JsonNode.Parse(Read("report.json")), moving)];
        Assert.Subset(now, Leaves(JsonNode.Parse(Read("boiler.report.json")), moving).ToHashSet());
    }

    [Theory]
    [InlineData("boiler.trame", "degrees: 19", "degrees: 20")]
    [InlineData("boiler.profile.json", "\"7\"", "\"8\"")]
    public async Task A_change_of_the_users_own_is_still_a_difference(string file, string before, string after)
    {
        Write(file, Read(file).Replace(before, after));

        Assert.Contains("as at boiler.recording.txt", (await RunAsync(ReplayBoiler)).Exits(1).Output);
    }

    /// <summary>How many more cases pass in this release's recording than in the first one's.</summary>
    protected virtual int MorePassesOf(string spec) => 0;

    /// <summary>The path of each value, with that value unless it changes from run to run.</summary>
    private static IEnumerable<string> Leaves(JsonNode node, string[] moving) =>
        node switch
        {
            JsonObject members => members.SelectMany(member =>
                member.Value is null ? [$"{node.GetPath()}.{member.Key}"] : Leaves(member.Value, moving)
            ),
            JsonArray items => items.SelectMany(item => Leaves(item, moving)).Append(node.GetPath()),
            _ => [node.Parent is JsonObject && moving.Contains(node.GetPropertyName()) ? node.GetPath() : $"{node.GetPath()}={node}"],
        };

    public sealed class Of4270f15() : ReleasedFileTests("0.1.0")
    {
        private const string Changed = "this case has changed since the recording was made";

        [Fact]
        public async Task The_answers_of_a_case_that_has_changed_are_still_judged()
        {
            const string Replay = "conform --only 3.4.1/zero --target replay:comidx.recording.txt --report report.json";

            Assert.Contains(Changed, (await RunAsync(Replay)).Exits(0).Output);
            Assert.StartsWith(Changed, (string)Cases().Single(each => (string)each["id"] == "comidx/3.4.1/zero")["notes"][0]);

            // The first has a wrong checksum. The second has a right one, and a unit that does not exist.
            string recorded = Read("comidx.recording.txt");
            foreach (string damaged in (string[])["0089500K11I N<ETX>5=", "0089500Q11I N<ETX>46"])
            {
                Write("comidx.recording.txt", recorded.Replace("0089500K11I N<ETX>5<", damaged));
                (await RunAsync(Replay)).Exits(1);
            }
        }
    }

    public sealed class Of9aec48e() : ReleasedFileTests("9aec48e")
    {
        /// <summary>It recorded one more case of clause 3.2.2.</summary>
        protected override int MorePassesOf(string spec) => spec == "comidx" ? 1 : 0;
    }

    public sealed class Of70b22a1() : ReleasedFileTests("70b22a1")
    {
        [Fact]
        public async Task A_binary_recording_with_named_characters_replays()
        {
            (await RunAsync($"conform {Sample("modbus_rtu")} --target replay:modbus_rtu.recording.txt --report report.json")).Exits(0);

            Assert.Contains("> <SOH><ETX>", Read("modbus_rtu.recording.txt"));
            Assert.Equal(["pass"], Verdicts().Distinct());
        }

        protected override int MorePassesOf(string spec) =>
            spec switch
            {
                "comidx" => 6,
                "lcr" => 370,
                _ => 0,
            };
    }
}
