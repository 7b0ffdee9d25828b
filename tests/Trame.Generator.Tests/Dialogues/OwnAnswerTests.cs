using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Generator.Tests.Harness;
using Trame.Generator.Tests.Randomized;
using Trame.Testing;

namespace Trame.Generator.Tests.Dialogues;

/// <summary>Over random specs and lines, with chatter and cancellations, each call gives its own answer or throws.</summary>
public sealed class OwnAnswerTests
{
    private const int SpecsPerSeed = 4;
    private const int LinesPerSpec = 8;
    private const int Calls = 40;

    public static TheoryData<int> Seeds => RandomSpecTests.Seeds(usual: "1..4");

    [Theory]
    [MemberData(nameof(Seeds), DisableDiscoveryEnumeration = true)]
    public async Task Each_call_gives_its_own_answer_or_throws(int seed)
    {
        var dice = new Dice(seed);
        Meter[] meters = [.. Enumerable.Range(0, SpecsPerSeed).Select(index => new Meter(dice, $"meter{index}"))];
        Compiled compiled = Generated.From([.. meters.Select(meter => meter.Spec)]).Compile();
        foreach (Meter meter in meters)
        {
            ProtocolDescriptor protocol = compiled.Protocols.Single(each => each.Name == meter.Package);
            int answered = 0;
            for (int line = 0; line < LinesPerSpec; line++)
            {
                answered += await CallAsync(meter, protocol, dice);
            }

            Assert.True(answered > LinesPerSpec * Calls / 2, $"{answered} answers\n{meter.Spec.GetText()}");
        }
    }

    private static async Task<int> CallAsync(Meter meter, ProtocolDescriptor protocol, Dice dice)
    {
        var clock = new VirtualClock();
        var heard = new List<string>();
        var device = new RawDevice(meter.Framing, clock, message => meter.Answer(message, heard))
        {
            NextDelay = () => TimeSpan.FromSeconds(dice.OneIn(8) ? dice.NextDouble() * 1.5 : 0),
        };
        await using var line = new RandomLine(new Chatterbox(device, clock, dice, () => meter.Remark(dice)), clock, dice);
        var traffic = new List<Traffic>();
        var channel = new FrameChannel(line.Link, protocol, new() { OnTraffic = traffic.Add });
        int answered = 0;
        for (int call = 0; call < Calls; call++)
        {
            CommandDescriptor command = dice.Pick(protocol.Commands);
            string request = string.Create(CultureInfo.InvariantCulture, $"{command.Name[0]}{call:000}");
            try
            {
                Reply reply = await channel.ExchangeAsync(meter.Content(request), command, line.NextToken());
                string dialogue = string.Join('\n', traffic.TakeLast(12).Select(each => $"{each.Time} {each}"));
                Assert.True(
                    meter.Content(meter.Answer(request, [])) == reply.Data,
                    $"{request} got {reply.Data}\n{dialogue}\n{meter.Spec.GetText()}"
                );
                answered++;
            }
            catch (Exception error) when (error is ExchangeException or OperationCanceledException)
            {
                // An error is allowed. Only a wrong answer is not.
            }
        }

        List<string> writes = heard.FindAll(message => message[0] == 'S');
        Assert.Equal(writes.Distinct(), writes);
        return answered;
    }

    /// <summary>A device whose answers tell which call they belong to, and whose remarks end like an answer.</summary>
    private sealed class Meter(Dice dice, string package)
    {
        private readonly string _prefix = dice.Pick("", "V", "=");
        private readonly string _alarm = dice.Pick("!", "*", "EV ");
        private readonly (string Done, string Refused) _outcomes = dice.Pick(("OK", "NO"), ("Y", "N"), ("OK", "NOK"));

        public Framing Framing { get; } = Framing.Draw(dice);

        public string Package => package;

        public SpecFile Spec =>
            SpecFile.Of(
                $$"""
                {{Framing.Carrier}}
                {{Framing.Kind}} Value { {{(_prefix == "" ? "" : $"\"{_prefix}\";")}} digits(1..4) value; {{End(";")}} }
                {{Framing.Kind}} Alarm [from = device] { "{{_alarm}}"; text(1..16) what; {{End(";")}} }
                command Get("G", digits(3) tag{{Parameter}}) returns (Value) [effect = read];
                command Set("S", digits(3) tag{{Parameter}}) returns (done = "{{_outcomes.Done}}" {{End(
                    ""
                )}}, refused = "{{_outcomes.Refused}}" {{End("")}});
                """,
                package
            );

        private string Parameter => Framing.End == "" ? "" : $", {Framing.End}";

        /// <summary>What a channel takes and gives for a message: with its line end, and without a carrier.</summary>
        public ByteString Content(string message) => ByteString.FromText(Framing.End == "" ? message : Framing.Wrap(message));

        public string Answer(string message, List<string> heard)
        {
            if (!Regex.IsMatch(message, @"^[GS][0-9]{3}\z"))
            {
                return null;
            }

            heard.Add(message);
            string outcome = message[^1] % 2 == 0 ? _outcomes.Done : _outcomes.Refused;
            return message[0] == 'G' ? $"{_prefix}1{message[1..]}" : outcome;
        }

        public byte[] Remark(Dice random)
        {
            string tail = random.Pick($"{_prefix}9999", _outcomes.Done, _outcomes.Refused);
            return Encoding.Latin1.GetBytes(Framing.Wrap($"{_alarm}LIMIT {tail}"));
        }

        private string End(string separator) => Framing.End == "" ? "" : Framing.End + separator;
    }
}
