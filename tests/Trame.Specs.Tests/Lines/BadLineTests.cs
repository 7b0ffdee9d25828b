using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Lines;

/// <summary>Each call gives the right answer or a clear error, and no write runs twice.</summary>
public class BadLineTests
{
    private const int Seeds = 20;
    private const int Calls = 60;
    private const Trouble Damage = Trouble.Drops | Trouble.Corrupts | Trouble.Repeats;
    private const Trouble RealLine = Trouble.TakesTime | Trouble.Chatters | Trouble.Cancels;

    public static TheoryData<Trouble> Troubles =>
        [.. Enum.GetValues<Trouble>(), Damage | Trouble.Delays | Trouble.Echoes, RealLine, RealLine | Damage];

    [Theory]
    [MemberData(nameof(Troubles))]
    public async Task A_weighing_is_right_or_an_error_and_is_never_recorded_twice(Trouble trouble)
    {
        int answered = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var clock = new VirtualClock();
            var indicator = new SimulatedIndicator(3, Model.Solo, clock);
            await using var line = new TroubledLine(indicator.OpenPort(), clock, trouble, seed, remark: "BOOT 1.2<CR><LF>");
            ComidxClient client = new ComidxLine(line.Link).Station(3);
            int mayHaveRun = 0;
            for (int call = 1; call <= Calls; call++)
            {
                indicator.Scale.Load = call * 10;
                try
                {
                    Weighing weighing = (await client.WeighAsync(line.NextToken())).Value;
                    Assert.Equal((seed, call * 10m, indicator.WeighingNumber), (seed, weighing.Gross, weighing.Number));
                    answered++;
                    mayHaveRun++;
                }
                catch (Exception error) when (error is ExchangeException or OperationCanceledException)
                {
                    mayHaveRun += error is ExchangeException { MayHaveRun: false } ? 0 : 1;
                }

                // A call that did not run leaves no credit for a later one that would run twice.
                Assert.InRange(indicator.WeighingNumber, 0, mayHaveRun);
                mayHaveRun = Math.Min(mayHaveRun, indicator.WeighingNumber + (trouble.HasFlag(Trouble.Cancels) ? 1 : 0));
            }
        }

        AssertMostAreAnswered(answered, trouble);
    }

    [Theory]
    [MemberData(nameof(Troubles))]
    public async Task An_answer_in_blocks_is_right_or_an_error_and_no_write_runs_twice(Trouble trouble) =>
        await AskStationAsync(trouble, Mode.Base, remark: Wire.Summed("<STX>MPB0Q1.0;<ETX>"));

    /// <summary>These modes have no checksum, so a changed character would pass.</summary>
    [Theory]
    [InlineData(Mode.Test)]
    [InlineData(Mode.Terminal)]
    public async Task An_answer_in_plain_text_is_right_or_an_error_on_a_slow_line(Mode mode) =>
        await AskStationAsync(Trouble.TakesTime | Trouble.Cancels, mode, remark: "");

    private static async Task AskStationAsync(Trouble trouble, Mode mode, string remark)
    {
        int answered = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var clock = new VirtualClock();
            var station = new Echoing();
            var slave = new Nfp99302Slave("MPA", station, clock, new() { BlockSize = 8 });
            await using var line = new TroubledLine(slave, clock, trouble, seed, remark);
            Nfp99302Master master = new Nfp99302Line(line.Link).Station("MPA", mode);
            for (int call = 1; call <= Calls; call++)
            {
                string question = $"Q{call}";
                Effect effect = call % 2 == 0 ? Effect.Read : Effect.Write;
                bool mayHaveRun = true;
                try
                {
                    Reply reply = await master.AskAsync(question, effect, line.NextToken());
                    Assert.Equal((seed, Echoing.AnswerTo(question)), (seed, reply.Data.ToText()));
                    answered++;
                }
                catch (Exception error) when (error is ExchangeException or OperationCanceledException)
                {
                    mayHaveRun = error is not ExchangeException { MayHaveRun: false };
                }

                int mostRuns = effect == Effect.Write ? 1 : 3;
                Assert.InRange(station.Asked.Count(asked => asked == question), 0, mayHaveRun ? mostRuns : 0);
            }
        }

        AssertMostAreAnswered(answered, trouble);
    }

    private static void AssertMostAreAnswered(int answered, Trouble trouble)
    {
        const int All = Seeds * Calls;
        int least = trouble switch
        {
            Trouble.TakesTime => All,
            RealLine | Damage => All / 2,
            RealLine => All * 2 / 3,
            _ => All * 3 / 4,
        };
        Assert.InRange(answered, least, All);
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
