using Trame.Commands;
using Trame.Faults;
using Trame.Specs.Comidx;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;
using Trame.Testing;
using static Trame.Specs.Tests.Wire;

namespace Trame.Specs.Tests.Faults;

/// <summary>A caller can tell why an exchange failed, and where, without reading a sentence.</summary>
public class ProcedureFaultTests
{
    private readonly List<Fault> _deviations = [];

    private ChannelOptions Options => new() { Retries = 0, OnDeviation = deviation => _deviations.Add(deviation.Fault) };

    [Fact]
    public async Task A_silent_indicator_gives_a_code_a_step_and_the_number_of_bids()
    {
        ComidxClient scale = new ComidxLine(new ScriptedDevice().Link).Station(3);

        Fault fault = await FaultOfAsync(scale.ReadWeightAsync());

        Assert.Equal("comidx.bids_unanswered", fault.Code.Id);
        Assert.Equal("comidx.step.bidding", fault.Place.Step.Id);
        Assert.Equal([10], fault.Arguments);
    }

    [Fact]
    public async Task A_wrong_checksum_keeps_its_bytes_from_the_decoder_to_the_exception()
    {
        ScriptedDevice station = new ScriptedDevice().On("DT", "<STX>MPA0OK<ETX>X");

        Fault fault = await FaultOfAsync(Master(station, Mode.Base).AskAsync("DT"));

        Fault deviation = Assert.Single(_deviations);
        Assert.Equal("decode.wrong_checksum", deviation.Code.Id);
        Assert.Equal(8, deviation.Place.Offset);
        Assert.Equal([ByteString.FromText("-"), ByteString.FromText("X")], deviation.Arguments);
        Assert.Equal("nfp99302.damaged_answer", fault.Code.Id);
        Assert.Equal([deviation], fault.Arguments);
    }

    [Fact]
    public async Task A_block_out_of_turn_gives_its_clause_and_both_numbers()
    {
        ScriptedDevice station = new ScriptedDevice().On("DT", Summed("<STX>MPA0a<ETB>")).On("<ACK>0", Summed("<STX>MPA5b<ETX>"));

        Fault fault = await FaultOfAsync(Master(station, Mode.Base).AskAsync("DT"));

        Fault deviation = Assert.Single(_deviations);
        Assert.Equal(("nfp99302.wrong_block", "6"), (deviation.Code.Id, deviation.Place.Clause));
        Assert.Equal([1, 5], deviation.Arguments);
        Assert.Equal([2], fault.Place.Step.Arguments);
    }

    [Fact]
    public async Task An_answer_that_holds_passwords_leaves_none_of_its_bytes_in_the_fault()
    {
        var station = new ScriptedDevice { Otherwise = _ => "HUSH 1=DURAND/HUSH!" };

        Fault fault = await FaultOfAsync(LcrClient.For(Master(station, Mode.Terminal)).ReadUsersAsync());

        Assert.Equal("answer.secret_misfit", fault.Code.Id);
        Assert.Null(fault.Place.Offset);
        Assert.Equal(["keyword", "\"CFID\""], fault.Arguments.Select(argument => argument.ToString()));
    }

    private static async Task<Fault> FaultOfAsync(Task call)
    {
        ExchangeException failure = await Assert.ThrowsAsync<ExchangeException>(() => call);
        return failure.Fault;
    }

    private Nfp99302Master Master(ScriptedDevice station, Mode mode) => new Nfp99302Line(station.Link, Options).Station("MPA", mode);
}
