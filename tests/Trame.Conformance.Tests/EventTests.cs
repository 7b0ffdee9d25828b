using Trame.Commands;
using Trame.Conformance.Tests.Totals;
using Trame.Conformance.Tests.Weighers;
using Trame.Devices;
using Trame.Samples.Hayes;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>Events and streams, in clients and in cases.</summary>
public class EventTests
{
    [Theory]
    [InlineData("<CR><LF>RING<CR><LF><CR><LF>Acme 56k<CR><LF><CR><LF>OK<CR><LF>")]
    [InlineData("ATI<CR><CR><LF>RING<CR><LF><CR><LF>Acme 56k<CR><LF><CR><LF>OK<CR><LF>")]
    [InlineData("<CR><LF>RING<CR><LF>ATI<CR><CR><LF>Acme 56k<CR><LF><CR><LF>OK<CR><LF>")]
    [InlineData("ATI<CR><CR><LF>Acme 56k<CR><LF><CR><LF>OK<CR><LF><CR><LF>RING<CR><LF>")]
    public async Task An_event_around_an_answer_waits_for_its_reader_with_or_without_echo(string reply)
    {
        HayesClient modem = HayesClient.Connect(new ScriptedDevice().On("ATI<CR>", reply).Link);

        Answer<Identity> identity = await modem.IdentifyAsync();

        Assert.Equal(["Acme 56k"], identity.Value.Lines.Select(line => line.Text));
        Assert.IsType<Ring>(await modem.Events().FirstAsync());
    }

    [Fact]
    public async Task Past_the_bound_the_oldest_event_is_lost_and_that_is_told()
    {
        List<IMessage> lost = [];
        var options = new ChannelOptions { MaxEvents = 2, OnEventLost = lost.Add };
        WeigherClient client = WeigherClient.Connect(new ScriptedDevice().On("W?", "!D1<CR>!D0<CR>!D1<CR>MOVING<CR>").Link, options);

        WeighResult weighing = await client.WeighAsync();

        Assert.IsType<Moving>(weighing.Message);
        Assert.Equal([new Door(1)], lost);
        Assert.Equal([new Door(0), new Door(1)], await client.Events<Door>().Take(2).ToListAsync());
    }

    [Fact]
    public async Task Leaving_a_stream_stops_it_and_its_last_frames_answer_nothing()
    {
        ScriptedDevice device = new ScriptedDevice()
            .On("GO<CR>", "OK<CR>W00001<CR>W00002<CR>")
            .On("HALT<CR>", "W00003<CR>OK<CR>")
            .On("W?<CR>", "W00004<CR>")
            .On("GO<CR>", "OK<CR>W00005<CR>")
            .On("HALT<CR>", "OK<CR>");
        WeigherClient client = WeigherClient.Connect(device.Link);

        List<Weight> streamed = await client.StartAsync().Take(2).ToListAsync();
        WeighResult asked = await client.WeighAsync();
        Weight again = await client.StartAsync().FirstAsync();

        Assert.Equal([1, 2, 4, 5], [.. streamed.Select(weight => weight.Grams), asked.Weight.Value.Grams, again.Grams]);
        Assert.Equal("GO<CR>HALT<CR>W?<CR>GO<CR>HALT<CR>", device.Heard);
    }

    [Fact]
    public async Task The_simulator_streams_its_state_until_it_is_stopped()
    {
        Settings settings = new Settings(WeigherProtocol.Descriptor).With("load", "7");
        await using SimulatedLink link = Simulators.LinkTo(WeigherProtocol.Descriptor, settings);

        Assert.Equal("OK<CR>W00008<CR>W00009<CR>", await link.TalkAsync("GO<CR>"));
        Assert.Equal("OK<CR>", await link.TalkAsync("HALT<CR>", seconds: 5));
        Assert.Equal("OK<CR>!D1<CR>", await link.TalkAsync("DOOR<CR>", seconds: 1));
    }

    [Fact]
    public async Task A_sound_device_fails_nothing_and_is_left_at_rest()
    {
        var device = new WeigherDevice(WeigherFault.None);

        Report report = await Runs.JudgeAsync(WeigherProtocol.Descriptor, device.Link);
        Report replay = await Runs.ReplayAsync(WeigherProtocol.Descriptor, report.ToRecording());

        report.AssertNoneFails();
        Assert.Equal(report.Results.Select(result => result.Verdict), replay.Results.Select(result => result.Verdict));
        Assert.All(["door", "derived.Start.streams", "derived.ReadSerial.replies"], name =>
            Assert.Equal(Verdict.Pass, report.Case(name).Verdict)
        );
        Assert.Equal((false, false), (device.IsStreaming, device.IsSignedOn));
    }

    [Theory]
    [InlineData(WeigherFault.NeverStreams, "4")]
    [InlineData(WeigherFault.NeverStops, "4")]
    [InlineData(WeigherFault.SilentDoor, "5")]
    [InlineData(WeigherFault.WrongDoor, "5")]
    public async Task A_faulty_device_gets_one_finding(WeigherFault fault, string clause)
    {
        Report report = await Runs.JudgeAsync(WeigherProtocol.Descriptor, new WeigherDevice(fault).Link);

        Assert.True(
            report.Findings is [var only] && only.Clause == clause,
            string.Join('\n', report.Results.Where(result => result.Verdict == Verdict.Fail).Select(result => result.Transcript))
        );
    }

    [Fact]
    public async Task A_case_alone_signs_on_and_off()
    {
        var device = new WeigherDevice(WeigherFault.None);

        Report report = await Runs.JudgeAsync(WeigherProtocol.Descriptor, device.Link, options: new() { Only = ["ReadSerial.replies"] });

        Assert.Equal(Verdict.Pass, report.Case("derived.ReadSerial.replies").Verdict);
        Assert.Equal(["ON 4711", "N?", "OFF"], device.Heard.TakeLast(3));
        Assert.DoesNotContain("4711", report.AllOutput(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_wrong_password_is_tried_once_and_fails_nothing()
    {
        var device = new WeigherDevice(WeigherFault.OtherPassword);

        Report report = await Runs.JudgeAsync(WeigherProtocol.Descriptor, device.Link);

        report.AssertNoneFails();
        Assert.Equal(Verdict.Inconclusive, report.Case("derived.ReadSerial.replies").Verdict);
        Assert.Single(device.Heard, line => line.StartsWith("ON ", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_checksum_is_tried_after_a_sign_on_that_has_none()
    {
        var clock = new VirtualClock();
        var careless = new LineDevice(clock, line => line == "/?!<CR>" ? "HI<CR>" : "T0042<CR>");

        Report report = await Runs.JudgeAsync(RegisterProtocol.Descriptor, new SimulatedLink(careless, clock));

        Assert.Equal(Verdict.Fail, report.Case("derived.Read.wrong_checksum").Verdict);
    }

    [Fact]
    public async Task A_modem_that_cannot_stop_its_echo_fails()
    {
        var clock = new VirtualClock();
        var modem = new LineDevice(clock, line => $"{line}<CR><LF>OK<CR><LF>");

        Report report = await Runs.JudgeAsync(HayesProtocol.Descriptor, new SimulatedLink(modem, clock), Effect.Write);

        Assert.Equal(Verdict.Fail, report.Case("echo_obeyed").Verdict);
    }

    [Theory]
    [InlineData("<CR><LF>")]
    [InlineData("<CR><LF><CR><LF>")]
    public async Task An_answer_of_several_lines_comes_whole(string between)
    {
        var modem = new ScriptedDevice().On("ATI<CR>", $"<CR><LF>Acme{between}OKI chip<CR><LF><CR><LF>OK<CR><LF>");

        Answer<Identity> identity = await HayesClient.Connect(modem.Link).IdentifyAsync();

        Assert.Equal(["Acme", "OKI chip"], identity.Value.Lines.Select(line => line.Text));
    }
}
