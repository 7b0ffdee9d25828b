using System.Text.RegularExpressions;
using System.Xml.Linq;
using Trame.Commands;
using Trame.Devices;
using Trame.Testing;
using Vault;

namespace Trame.Conformance.Tests;

/// <summary>No output holds a secret, whichever way it travelled and however it was encoded, and text stays text.</summary>
public class SecretTests
{
    /// <summary>The PIN plain and in hex, the badge, the token plain and in hex, the stuffed key, and the short PIN.</summary>
    private const string AnySecret = "4829|34383239|7351|KEYS|4[Bb]455953|Qw|xJ|zq";

    private readonly VirtualClock _clock = new();

    [Theory]
    [InlineData("48291591\r")]
    [InlineData("48291")]
    [InlineData("4829154829\r")]
    public void An_error_in_a_frame_that_holds_a_secret_quotes_none_of_it(string bytes) =>
        Assert.Matches("found (something else|the end of the data)$", Login.TryDecode(ByteString.FromText(bytes).Span, out _).ToString());

    [Fact]
    public void A_number_that_is_computed_from_a_secret_is_one() =>
        Assert.Equal("Badge { code: ***, as_number: *** }", new Badge("73519").ToString());

    [Theory]
    [InlineData("")]
    [InlineData("!73519<CR>")]
    [InlineData(":4B4559533C<CR>")]
    [InlineData(":4b4559533c<CR>")]
    [InlineData("~Qw}^xJ~")]
    public async Task A_secret_in_a_sound_frame_is_masked_and_the_recording_replays(string unasked)
    {
        Report report = await RunAsync(unasked);
        Report replayed = await Runs.ReplayAsync(VaultProtocol.Descriptor, report.ToRecording());

        report.AssertNoneFails();
        Assert.DoesNotMatch(AnySecret, WithoutHashes(report.AllOutput() + replayed.AllOutput()));
        Assert.All(report.Results, result =>
            Assert.Contains(replayed.Results, again => (again.Case.Id, again.Verdict) == (result.Case.Id, result.Verdict))
        );
        Assert.Contains("> H{pin in hex}<CR>", report.ToRecording(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("!7351x9<CR>")]
    [InlineData("!73519")]
    [InlineData("#73519<CR>")]
    [InlineData(":4B45595300<CR>")]
    public async Task A_secret_in_a_damaged_frame_is_withheld(string damaged)
    {
        Report report = await RunAsync(damaged);

        Assert.Equal(Outcome.Failed, report.Outcome);
        Assert.DoesNotMatch(AnySecret, WithoutHashes(report.AllOutput()));
    }

    [Theory]
    [InlineData("073194", "73194")]
    [InlineData("ThirteenChars", "Thirteen")]
    public async Task A_secret_is_masked_where_a_looser_frame_reads_it_or_it_is_sent_in_pieces(string key, string part)
    {
        string Answer(string line) =>
            line switch
            {
                "K?<CR>" => $"KEY={key}<CR>",
                "??<CR>" => "<BEL>ERR<CR>",
                _ => "OK<CR>",
            };
        var device = new LineDevice(_clock, Answer);
        var options = new RunOptions { Only = ["/key", "/named", "/in_pieces", "/nonsense"] };

        Report report = await Runs.JudgeAsync(Keyring.KeyringProtocol.Descriptor, new SimulatedLink(device, _clock), options: options);
        Report replayed = await Runs.ReplayAsync(Keyring.KeyringProtocol.Descriptor, report.ToRecording());

        Assert.DoesNotMatch($"{part}|Victor|LOGIN Tan|go123", WithoutHashes(report.AllOutput()));
        Assert.Equal((Verdict.Pass, Verdict.Pass), (replayed.Case("in_pieces").Verdict, replayed.Case("nonsense").Verdict));
    }

    [Fact]
    public async Task The_traffic_of_a_channel_has_every_byte_but_the_secrets()
    {
        var traffic = new List<Traffic>();
        ScriptedDevice device = new ScriptedDevice().On("<CR>", "!73519<CR>OK<CR>", afterSeconds: 1);
        var client = new VaultClient(new FrameChannel(device.Link, VaultProtocol.Descriptor, new() { OnTraffic = traffic.Add }));

        await client.SignOnAsync(new Login("600123", 1, 2));

        Assert.Equal(["> {secret.1}12<CR>", "< !{secret.2}<CR>OK<CR>"], traffic.Select(line => line.ToString()));
        Assert.Equal(TimeSpan.FromSeconds(1), traffic[1].Time - traffic[0].Time);
    }

    [Fact]
    public async Task A_control_character_in_a_clause_stays_text()
    {
        var device = new ScriptedDevice { Otherwise = _ => "Lx<CR>" };

        Report report = await Runs.JudgeAsync(OddClause.OddClauseProtocol.Descriptor, device.Link);

        IEnumerable<XElement> cases = XDocument.Parse(report.ToJUnit()).Descendants("testcase");
        Assert.Contains("odd_clause 3<BEL>", cases.Select(each => (string)each.Attribute("classname")));
        Assert.Contains(cases, each => each.Value.Contains("Clause 2<ESC>[2J", StringComparison.Ordinal));
        Assert.DoesNotMatch(@"[\x00-\x09\x0B-\x1F]|\\u00[01]", report.AllOutput());
    }

    /// <summary>A spec's hash, or a time, could hold any digits.</summary>
    private static string WithoutHashes(string text) => Regex.Replace(text, "[0-9a-f]{64}|\"(duration_)?ms\": [0-9]+", "");

    private Task<Report> RunAsync(string unasked)
    {
        var device = new LineDevice(_clock, _ => unasked + "OK<CR>");
        var options = new RunOptions { Only = ["plain", "in_hex", "/cut", "written_here"] };
        return Runs.JudgeAsync(VaultProtocol.Descriptor, new SimulatedLink(device, _clock), options: options);
    }
}
