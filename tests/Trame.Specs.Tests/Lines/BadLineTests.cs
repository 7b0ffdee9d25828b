using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Lines;

/// <summary>Each call gives the right answer or a clear error, and no write runs twice.</summary>
public class BadLineTests
{
    private const int Seeds = 20;
    private const int Calls = 60;

    public static TheoryData<Trouble> Troubles => [.. Enum.GetValues<Trouble>(), Trouble.Drops | Trouble.Corrupts | Trouble.Repeats | Trouble.Delays | Trouble.Echoes];

    [Theory]
    [MemberData(nameof(Troubles))]
    public async Task A_weighing_is_right_or_an_error_and_is_never_recorded_twice(Trouble trouble)
    {
        int answered = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var clock = new VirtualClock();
            var indicator = new SimulatedIndicator(3, Model.Solo, clock);
            ComidxClient client = new ComidxLine(Open(indicator.OpenPort(), clock, trouble, seed)).Station(3);
            for (int call = 1; call <= Calls; call++)
            {
                (int before, indicator.Scale.Load) = (indicator.WeighingNumber, call * 10);
                try
                {
                    Weighing weighing = (await client.WeighAsync()).Value;
                    Assert.Equal((seed, call * 10m, before + 1, before + 1), (seed, weighing.Gross, weighing.Number, indicator.WeighingNumber));
                    answered++;
                }
                catch (ExchangeException error)
                {
                    Assert.InRange(indicator.WeighingNumber - before, 0, error.MayHaveRun ? 1 : 0);
                }
            }
        }

        Assert.InRange(answered, Seeds * Calls * 3 / 4, Seeds * Calls);
    }

    [Theory]
    [MemberData(nameof(Troubles))]
    public async Task An_answer_in_blocks_is_right_or_an_error_and_no_write_runs_twice(Trouble trouble)
    {
        int answered = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var clock = new VirtualClock();
            var station = new Echoing();
            Nfp99302Master master = new Nfp99302Line(Open(new Nfp99302Slave("MPA", station, clock, new() { BlockSize = 8 }), clock, trouble, seed)).Station("MPA");
            for (int call = 1; call <= Calls; call++)
            {
                (string question, Effect effect) = ($"Q{call}", call % 2 == 0 ? Effect.Read : Effect.Write);
                try
                {
                    Assert.Equal((seed, Echoing.AnswerTo(question)), (seed, (await master.AskAsync(question, effect)).Data.ToText()));
                    answered++;
                }
                catch (ExchangeException error)
                {
                    Assert.True(error.MayHaveRun);
                }

                Assert.InRange(station.Asked.Count(asked => asked == question), 0, effect == Effect.Write ? 1 : 3);
            }
        }

        Assert.InRange(answered, Seeds * Calls * 3 / 4, Seeds * Calls);
    }

    private static ILink Open(IProcedure port, VirtualClock clock, Trouble trouble, int seed)
    {
        var link = new SimulatedLink(new BadLine(port, clock, trouble, seed), clock);
        return trouble.HasFlag(Trouble.Echoes) ? link.WithoutEcho() : link;
    }

    private sealed class Echoing : ISlaveApplication
    {
        public List<string> Asked { get; } = [];

        public static string AnswerTo(string question) => string.Concat(Enumerable.Range(0, 5).Select(index => $"{question}.{index};"));

        public Reply Answer(string question)
        {
            Asked.Add(question);
            return question.StartsWith('Q') ? Reply.Of(ByteString.FromText(AnswerTo(question))) : Reply.None;
        }
    }
}
