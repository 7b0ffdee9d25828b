using Trame.Conformance.Recordings;
using Trame.Devices;
using Trame.Samples.ModbusRtu;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>A binary protocol is shown in hex.</summary>
public class HexTests
{
    [Fact]
    public async Task A_wrong_answer_is_in_hex_in_the_dialogue_the_reason_and_the_reports()
    {
        var device = new ScriptedDevice { Otherwise = _ => Named("01 03 04 00 E6 C3 50 41 42") };

        Report report = await Runs.JudgeAsync(ModbusRtuProtocol.Descriptor, device.Link);

        CaseResult failed = report.Results.First(result => result.Verdict == Verdict.Fail);
        Assert.Contains("< 01 03 04 00 E6 C3 50 41 42", failed.Transcript, StringComparison.Ordinal);
        Assert.Contains("0x4B 0x08", failed.Reason, StringComparison.Ordinal);
        Assert.DoesNotMatch("<NUL>|<SOH>|u003CSOH|&lt;SOH", report.AllOutput());
    }

    [Fact]
    public async Task A_recording_replays_in_hex_and_with_named_characters()
    {
        await using SimulatedLink link = Simulators.LinkTo(ModbusRtuProtocol.Descriptor);
        string inHex = (await Runs.JudgeAsync(ModbusRtuProtocol.Descriptor, link)).ToRecording();
        IEnumerable<string> named = inHex
            .Split('\n')
            .Where(line => line != "bytes hex")
            .Select(line =>
                line is ['<' or '>', ' ', .. var bytes] ? line[..2] + Named(bytes).Replace("{", "<0x7B>").Replace(" ", "<SP>") : line
            );

        Report fromHex = await Runs.ReplayAsync(ModbusRtuProtocol.Descriptor, inHex);
        Report fromNames = await Runs.ReplayAsync(ModbusRtuProtocol.Descriptor, string.Join('\n', named));

        Assert.Contains("\n> 01 03 00 28 00 02 44 03\n", inHex, StringComparison.Ordinal);
        fromHex.AssertNoneFails();
        Assert.Equal(inHex, fromNames.ToRecording());
    }

    [Fact]
    public void A_line_that_is_not_hex_is_refused_with_its_place()
    {
        const string Recording = "trame-recording 1\nspec modbus_rtu\nbytes hex\ncase a\n> 01 3 00\nend\n";

        FormatException refusal = Assert.Throws<FormatException>(() => DialogueRecording.Parse(Recording, "run.txt"));

        Assert.StartsWith("run.txt(5): character 4 of the bytes", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_secret_shows_neither_through_a_transform_nor_through_the_checksum_of_its_piece()
    {
        await using SimulatedLink link = Simulators.LinkTo(Safe.SafeProtocol.Descriptor);

        Report report = await Runs.JudgeAsync(Safe.SafeProtocol.Descriptor, link);

        report.AssertNoneFails();
        Assert.Contains("> C0 {", report.Case("derived.Open.replies").Transcript, StringComparison.Ordinal);
        Assert.DoesNotMatch("4829|(0x)?34 (0x)?38|00 (0x)?D7|Zoé|8D (0x)?A2", report.AllOutput());
        (await Runs.ReplayAsync(Safe.SafeProtocol.Descriptor, report.ToRecording())).AssertNoneFails();
    }

    [Fact]
    public async Task A_secret_that_is_said_back_is_hidden_as_it_was_in_the_request()
    {
        var parrot = new ScriptedDevice { Otherwise = request => request };

        Report report = await Runs.JudgeAsync(Safe.SafeProtocol.Descriptor, parrot.Link);

        Assert.Contains("< C0 {", report.Case("derived.Open.replies").Transcript, StringComparison.Ordinal);
        Assert.DoesNotMatch("4829|34 38|00 D7|Zoé|8D A2", report.ToRecording());
    }

    [Theory]
    [InlineData("GetAdded", "68 7E 7D 7B 7A 58", "7D 7B|7A 58", Verdict.Pass)]
    [InlineData("GetWide", "69 4B 00 4A 00 48 00 47 00", "4A 00 48", Verdict.Pass)]
    [InlineData("GetGreek", "6B CE B1 CE B2", "CE B1", Verdict.Pass)]
    [InlineData("GetStuffed", "6A 06 4B 4A 48 47 24 00", "4A 48|24 00", Verdict.Inconclusive)]
    public async Task An_encoded_secret_of_a_device_stays_out_of_a_recording_whose_replay_does_not_fail(
        string command,
        string answer,
        string telling,
        Verdict replayed
    )
    {
        var device = new ScriptedDevice { Otherwise = _ => Named(answer) };
        string id = $"derived.{command}.replies";

        Report live = await Runs.JudgeAsync(Cipher.CipherProtocol.Descriptor, device.Link);
        Report replay = await Runs.ReplayAsync(Cipher.CipherProtocol.Descriptor, live.ToRecording());

        Assert.Equal(Verdict.Pass, live.Case(id).Verdict);
        Assert.DoesNotMatch(telling, live.ToRecording());
        Assert.Equal(replayed, replay.Case(id).Verdict);
    }

    private static string Named(string hex) => Notation.Format(Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal)));
}
