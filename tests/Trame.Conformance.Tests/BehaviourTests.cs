using Trame.Conformance.Tests.Unruly;
using Trame.Devices;
using Trame.Samples.Hayes;

namespace Trame.Conformance.Tests;

public class BehaviourTests
{
    [Theory]
    [InlineData("OVER<CR>")]
    [InlineData("OUT<CR>")]
    [InlineData("LOOP<CR>")]
    [InlineData("FLOOD<CR>")]
    [InlineData("BREED<CR>")]
    [InlineData("FIT<CR>")]
    public async Task A_mistake_in_a_handler_is_shown_with_its_line_and_the_device_goes_on(string request)
    {
        List<string> display = [];
        await using SimulatedLink link = Simulators.LinkTo(UnrulyProtocol.Descriptor, display: display);

        await link.TalkAsync(request, seconds: 0.05);

        Assert.Matches(@"^mistake: .*unruly\.trame\(\d+\)", display[1]);
        Assert.Equal("N3<CR>", await link.TalkAsync("?<CR>", seconds: 0.01));
    }

    [Fact]
    public async Task A_mistake_in_a_handler_is_an_error_of_the_case_that_meets_it()
    {
        CaseResult result = await new ConformanceSuite(UnrulyProtocol.Descriptor).RunAsync("unruly/derived.Overflow.replies");

        Assert.Equal(Verdict.Error, result.Verdict);
        Assert.Contains("unruly.trame", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_modem_echoes_what_it_was_sent_until_it_is_told_not_to()
    {
        await using SimulatedLink link = Simulators.LinkTo(HayesProtocol.Descriptor);

        Assert.Equal("ats0=007<CR><CR><LF>OK<CR><LF>", await link.TalkAsync("ats0=007<CR>"));
        Assert.Equal("ATE0<CR><CR><LF>OK<CR><LF>", await link.TalkAsync("ATE0<CR>"));
        Assert.Equal("<CR><LF>007<CR><LF><CR><LF>OK<CR><LF>", await link.TalkAsync("ATS0?<CR>"));
        Assert.Equal("<CR><LF>ERROR<CR><LF>", await link.TalkAsync("AT&Z<CR>"));
    }

    [Fact]
    public async Task The_modem_waits_for_a_slow_typist()
    {
        await using SimulatedLink link = Simulators.LinkTo(HayesProtocol.Descriptor);

        await link.TalkAsync("A", seconds: 3);
        await link.TalkAsync("T", seconds: 3);

        Assert.Equal("AT<CR><CR><LF>OK<CR><LF>", await link.TalkAsync("<CR>"));
    }

    [Fact]
    public async Task Every_port_hears_what_the_device_sends_by_itself_and_they_share_its_state()
    {
        var clock = new VirtualClock();
        Settings ringing = new Settings(HayesProtocol.Descriptor).With("ringing", "true").With("echoing", "false");
        ISimulator modem = new ConformanceSuite(HayesProtocol.Descriptor, ringing).CreateSimulator(clock);
        await using var one = new SimulatedLink(modem.OpenPort(), clock);
        await using var other = new SimulatedLink(modem.OpenPort(), clock);

        Assert.Equal("<CR><LF>RING<CR><LF>", await one.TalkAsync("", seconds: 4));
        Assert.Equal("<CR><LF>RING<CR><LF>", await other.TalkAsync(""));
        Assert.Equal("<CR><LF>OK<CR><LF>", await other.TalkAsync("ATH<CR>"));
        Assert.Equal("", await one.TalkAsync("", seconds: 10));
    }
}
