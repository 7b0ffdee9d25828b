using System.Text.RegularExpressions;
using Trame.Links;

namespace Trame.Cli.Tests;

public sealed class PasswordTests : ToolTest
{
    /// <summary>Those of the station with gaps in its user numbers.</summary>
    private static readonly string[] Passwords = ["K7Q2ZP", "W3XN", "H5TTB8LM"];

    [Fact]
    public async Task A_run_writes_no_password_and_its_recording_replays()
    {
        await using var device = new ServedDevice("lcr/GapsInTheNumbers");
        const string Only = "--only cfid_needs_no_identification --only read.CFV.*.read.parameter";
        string[] files = ["report.json", "report.xml", "report.html"];
        string reports = string.Join(' ', files.Select(file => $"--report {file}"));

        ToolResult run = (await RunAsync($"conform lcr {device} {Only} --allow all {Patient} --verbose --record run.txt {reports}")).Exits(
            0
        );
        ToolResult replay = (await RunAsync($"conform lcr {device.Settings} {Only} --target replay:run.txt")).Exits(0);

        Assert.Contains("DIRCE", Read("run.txt"));
        AssertNoPassword([$"{run}", $"{replay}", Read("run.txt"), .. files.Select(Read)]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    public async Task Send_masks_passwords_that_it_was_never_told(string options)
    {
        await using var device = new ServedDevice("lcr/GapsInTheNumbers");

        ToolResult result = (await RunAsync($"send lcr {device.Target} {Patient} {options} CFID")).Exits(0);

        Assert.Contains("DIRCE", result.Output);
        AssertNoPassword([$"{result}"]);
    }

    [Theory]
    [InlineData("lcr", "")]
    [InlineData("lcr", "--json")]
    [InlineData("lcr", "--verbose")]
    [InlineData("nfp99302", "--verbose")]
    public async Task The_table_of_users_is_masked_whatever_it_answers(string spec, string options)
    {
        await using ILinkListener listener = Wire.Listen();
        ToolProcess tool = Start($"send {spec} --target {listener.Address} --set mode=terminal {Patient} {options} 'CFID S'");
        await using ILink station = await listener.AcceptSoonAsync();
        await station.HearAsync("CFID S\r");
        await station.SayAsync("CFID 1=DIRCE/K7Q2ZP 4=CRICR/W3XN!");

        ToolResult result = (await tool.EndAsync()).Exits(0);

        Assert.Contains("DIRCE", result.Output);
        AssertNoPassword([$"{result}"]);
    }

    [Fact]
    public async Task Verbose_shows_the_traffic_without_the_password_that_was_typed()
    {
        await using var device = new ServedDevice("lcr/GapsInTheNumbers");

        ToolResult result = (await RunAsync($"send lcr {device.Target} {Patient} --verbose 'CFV ID=K7Q2ZP'")).Exits(0);

        Assert.Matches(@"> <ENQ>MPA0CFV ID=\{secret\.1\}<ETX>\{checksum\}\n.*< <STX>MPA0CFV ", result.Errors);
        AssertNoPassword([$"{result}"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    public async Task Decode_shows_no_secret_of_a_frame_that_breaks_a_rule(string options)
    {
        Write(
            "login.trame",
            """
            syntax = "trame1";
            package login;
            frame Login { text(6) pin [secret = true]; digits(1) low; digits(1) high; require low <= high; CR; }
            """
        );

        ToolResult result = (await RunAsync($"decode login.trame {options}", "K7Q2ZP91\rK7Q2ZP19\r")).Exits(1);

        Assert.Contains("low <= high", Regex.Unescape(result.Output));
        AssertNoPassword([$"{result}"]);
    }

    [Theory]
    [InlineData("frame Info { text(1..40) line; CR; } command Login(\"IN \", text(4..6) pin [secret = true], CR);")]
    [InlineData(
        "option request_carrier = Line.data; frame Line { text(1..40) data; CR; } command Login(\"IN \", text(4..6) pin [secret = true]);"
    )]
    public async Task Decode_shows_no_secret_in_a_line_of_free_text(string declarations)
    {
        Write("login.trame", $"syntax = \"trame1\"; package login; {declarations}");

        ToolResult result = (await RunAsync("decode login.trame", "IN K7Q2ZP\rIN H5TTB8LM\rHELLO\r")).Exits(0);

        Assert.Contains("HELLO", result.Output);
        AssertNoPassword([$"{result}"]);
    }

    [Fact]
    public async Task A_password_that_is_also_a_number_leaves_the_json_whole()
    {
        await using var device = new ServedDevice("lcr/GapsInTheNumbers");

        ToolResult result = (await RunAsync($"send lcr {device.Target} --set users=1=A/4 {Patient} --json CFID")).Exits(0);

        Assert.Equal(4, (int)result.Json.Single()["fields"]["list"][1]["number"]);
    }

    [Theory]
    [InlineData("list lcr --set 'users=1=DIRCE/K7Q2ZP 4=CRICR/W3XN'", 0)]
    [InlineData("list lcr --set users=1=DIRCE/K7Q2ZP 4=CRICR/W3XN", 2)]
    [InlineData("conform lcr --set users=1=DIRCE/K7Q2ZP 4=CRICR/W3XN", 2)]
    [InlineData("conform lcr --set users=1=DIRCE/K7Q2ZP/W3XN", 2)]
    [InlineData("conform lcr --users=1=DIRCE/K7Q2ZP", 2)]
    [InlineData("conform lcr --set user=1=DIRCE/K7Q2ZP", 2)]
    [InlineData("simulate lcr --listen tcp://127.0.0.1:0 --set users=1=DIRCE/K7Q2ZP 4=CRICR/W3XN", 2)]
    public async Task A_setting_is_not_quoted_back_however_it_is_mistyped(string line, int exitCode) =>
        AssertNoPassword([$"{(await RunAsync(line)).Exits(exitCode)}"]);

    private static void AssertNoPassword(string[] texts)
    {
        foreach (string form in Passwords.SelectMany(password => new[] { password, Convert.ToHexString(Bytes(password)) }))
        {
            Assert.All(texts, text => Assert.DoesNotContain(form, text.Replace(" ", ""), StringComparison.OrdinalIgnoreCase));
        }
    }
}
