using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;
using Trame.Specs.Tests.Kit;
using Trame.Testing;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Lines;

/// <summary>Lines take time, and on two wires only one side can talk.</summary>
public class SlowLineTests
{
    private readonly VirtualClock _clock = new();

    [Theory]
    [InlineData(Mode.Base)]
    [InlineData(Mode.Test)]
    [InlineData(Mode.Terminal)]
    public async Task A_wait_starts_when_the_last_byte_has_left(Mode mode)
    {
        string write = "CFLD ID=SECRET" + string.Concat(Enumerable.Range(0, 14).Select(sensor => $" {sensor}=150"));
        Task<Reply> AskAsync(string options) =>
            new Nfp99302Line(LineTo("lcr/ThirtySixSensors", 300).Open(options)).Station("MPA", mode).AskAsync(write);

        Assert.StartsWith("CFLD 0=150 1=150", (await AskAsync("baud=300")).Data.ToText(), StringComparison.Ordinal);
        Assert.True((await Assert.ThrowsAsync<ExchangeException>(() => AskAsync("echo=off"))).MayHaveRun);
    }

    [Theory]
    [InlineData("nfp99302/Default")]
    [InlineData("comidx/Default")]
    public async Task A_sound_device_passes_on_two_wires_with_a_short_time_out(string name)
    {
        SerialLine line = TwoWiresTo(name, 1200);

        Report report = await JudgeAsync(name, line.Open("baud=1200"));

        Assert.True(report.Outcome is Outcome.Passed or Outcome.Partial, Bed.Explain(report.Results.Where(IsWrong)));
    }

    [Theory]
    [InlineData(300, "baud=300")]
    [InlineData(1200, "baud=1200")]
    [InlineData(300, "echo=off")]
    public async Task The_host_never_talks_over_the_trailer_of_an_indicator(int baud, string options)
    {
        SerialLine line = TwoWiresTo("comidx/Default", baud);
        ComidxClient scale = new ComidxLine(line.Open(options)).Station(3);

        Assert.Equal((8950, 8950), ((await scale.ReadWeightAsync()).Net, (await scale.ReadWeightAsync()).Net));
        Assert.Equal(0, line.Lost);
    }

    [Theory]
    [InlineData("nfp99302/Default")]
    [InlineData("comidx/Default")]
    public async Task A_device_that_is_deaf_after_it_answers_passes_with_a_turnaround(string name)
    {
        SerialLine DeafLine() => new(PortOf(name), _clock, 9600) { Deafness = TimeSpan.FromMilliseconds(40) };

        Report patient = await JudgeAsync(name, DeafLine().Open("baud=9600&turnaround=50ms"));
        Report hasty = await JudgeAsync(name, DeafLine().Open("baud=9600"));

        Assert.True(patient.Outcome is Outcome.Passed or Outcome.Partial, Bed.Explain(patient.Results.Where(IsWrong)));
        Assert.Contains(hasty.Results, IsWrong);
    }

    [Fact]
    public async Task The_master_never_talks_over_the_fill_after_an_answer()
    {
        SerialLine line = TwoWiresTo("lcr/NulFill", 1200);
        Nfp99302Master master = new Nfp99302Line(line.Open("baud=1200")).Station("MPA");

        await master.AskAsync("DT");
        await master.AskAsync("DT");

        Assert.Equal(0, line.Lost);
    }

    [Theory]
    [InlineData(Mode.Test, "-MPA0", "?0")]
    [InlineData(Mode.Terminal, "", "?")]
    public async Task The_answer_to_a_repeat_is_not_taken_for_that_of_the_next_question(Mode mode, string start, string refusal)
    {
        ScriptedDevice station = new ScriptedDevice()
            .On("ST<CR>", $"{start}STATUS!", afterSeconds: 3.4)
            .On("ST<CR>", $"{start}STATUS!", afterSeconds: 3.8)
            .On("COD", refusal, afterSeconds: 2);
        Nfp99302Master master = new Nfp99302Line(station.Link).Station("MPA", mode);

        await master.AskAsync("ST", Effect.Read);

        Assert.Equal(Reply.Refused, await master.AskAsync("ST COD=NEW"));
    }

    [Fact]
    public async Task A_station_that_says_stop_is_not_sent_more_until_it_says_go()
    {
        ScriptedDevice station = new ScriptedDevice()
            .On("DT<CR>", "12:<DC3>00<DC1>!<DC3>")
            .On("", "<DC1>", afterSeconds: 10)
            .On("ST<CR>", "<DC3>")
            .On("", "<DC1>OK!", afterSeconds: 20);
        Nfp99302Master master = new Nfp99302Line(station.Link).Station("MPA", Mode.Terminal);

        Assert.Equal("12:00", (await master.AskAsync("DT")).Data.ToText());
        Assert.Equal("OK", (await master.AskAsync("ST")).Data.ToText());
        Assert.Equal([(0, "DT<CR>"), (10, "ST<CR>")], station.Writes);
    }

    [Fact]
    public async Task A_station_that_says_stop_halfway_gets_the_rest_of_the_question_later()
    {
        ScriptedDevice station = new ScriptedDevice().On("CFLD", "<DC3>").On("", "<DC1>", afterSeconds: 5).On("<CR>", "!");
        string question = "CFLD" + new string('0', 100);
        ILink link = station.Link.WithOptions(Endpoint.Parse("tcp://127.0.0.1:1?baud=1200"));

        Assert.Equal(Reply.Done, await new Nfp99302Line(link).Station("MPA", Mode.Terminal).AskAsync(question));
        Assert.Equal(question + "<CR>", station.Heard);
        Assert.InRange(station.Writes.Where(write => write.At < 5).Sum(write => write.Bytes.Length), 4, 32);
    }

    private static bool IsWrong(CaseResult result) => result.Verdict is Verdict.Fail or Verdict.Error;

    private static Task<Report> JudgeAsync(string name, ILink link) =>
        ConformanceRun.RunAsync(
            [new Bed(name).Suite],
            RunTarget.Device(link, name),
            new() { Allow = Effect.Destructive, Timeout = TimeSpan.FromMilliseconds(500) }
        );

    private IProcedure PortOf(string name) => DeviceCatalog.Named(name).Create(_clock).OpenPort();

    /// <summary>The device lets three characters pass before it talks, so that the host's own trailer can end.</summary>
    private SerialLine TwoWiresTo(string name, int baud) =>
        new(PortOf(name), _clock, baud) { IsTwoWire = true, Latency = TimeSpan.FromSeconds(30.0 / baud) };

    private SerialLine LineTo(string name, int baud) => new(PortOf(name), _clock, baud);
}
