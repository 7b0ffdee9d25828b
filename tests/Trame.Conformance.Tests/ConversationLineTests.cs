using System.Buffers;
using Trame.Commands;
using Trame.Conformance.Tests.Polled;
using Trame.Conformance.Tests.Weighers;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Samples.Astm;
using Trame.Samples.Hayes;
using Trame.Samples.ModbusAscii;
using Trame.Samples.ModbusRtu;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>Conversations on slow, noisy and real lines.</summary>
public class ConversationLineTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly ProtocolDescriptor[] Specs =
    [
        AstmProtocol.Descriptor,
        HayesProtocol.Descriptor,
        ModbusAsciiProtocol.Descriptor,
        ModbusRtuProtocol.Descriptor,
        PolledProtocol.Descriptor,
    ];

    public static TheoryData<string> Names => [.. Specs.Select(spec => spec.Name)];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_slow_device_on_two_wires_at_300_baud_passes(string name)
    {
        ProtocolDescriptor spec = Specs.Single(each => each.Name == name);
        var clock = new VirtualClock();
        IProcedure device = new ConformanceSuite(spec).CreateSimulator(clock).OpenPort();
        var line = new SerialLine(device, clock, baud: 300) { IsTwoWire = true, Latency = TimeSpan.FromMilliseconds(700) };

        Report report = await Runs.JudgeAsync(spec, line.Open("baud=300"), Effect.Destructive);

        Assert.All(report.Results, result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
        Assert.Equal(0, line.Lost);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_modem_that_rings_at_any_moment_passes(int seed)
    {
        var clock = new VirtualClock();
        IProcedure modem = new ConformanceSuite(HayesProtocol.Descriptor).CreateSimulator(clock).OpenPort();
        var ringing = new Chatterbox(modem, clock, new Random(seed), () => "\r\nRING\r\n"u8.ToArray());

        Report report = await Runs.JudgeAsync(
            HayesProtocol.Descriptor,
            new SerialLine(ringing, clock, 1200).Open("baud=1200"),
            Effect.Destructive
        );

        Assert.All(report.Results, result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task On_a_noisy_line_a_message_arrives_once_or_its_call_says_that_it_may_not_have(int seed)
    {
        var receiver = new AstmReceiver(AstmFault.None);
        AstmClient client = AstmClient.Connect(new SimulatedLink(new Noise(receiver, new Random(seed)), new VirtualClock()));
        int delivered = 0;

        for (int call = 0; call < 40; call++)
        {
            string fields = $"{call}{new string('7', 10 * call)}";
            var failure = (ExchangeException)await Record.ExceptionAsync(() => client.RecordAsync("M", fields));

            int arrivals = receiver.Messages.Count(message => message == $"M|{fields}\r");
            Assert.InRange(arrivals, failure is null ? 1 : 0, failure is { MayHaveRun: false } ? 0 : 1);
            delivered += arrivals;
        }

        Assert.Equal(delivered, receiver.Messages.Count);
        Assert.InRange(delivered, 20, 40);
    }

    [Fact]
    public async Task Commands_go_on_while_a_reader_waits_and_the_events_end_with_the_link()
    {
        using var stop = new CancellationTokenSource(Patience);
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        Task serving = DeviceHost.ServeAsync(
            new ConformanceSuite(WeigherProtocol.Descriptor).CreateSimulator(TimeProvider.System),
            listener,
            stop.Token
        );
        await using ILink link = await Link.ConnectAsync(listener.Address);
        WeigherClient client = WeigherClient.Connect(link, new ChannelOptions { Timeout = Patience });
        await using IAsyncEnumerator<Door> doors = client.Events<Door>().GetAsyncEnumerator();

        ValueTask<bool> first = doors.MoveNextAsync();
        WeighResult weighing = await client.WeighAsync();
        await client.OpenDoorAsync();

        Assert.Equal(new Weight(250), weighing.Weight);
        Assert.True(await first.AsTask().WaitAsync(Patience));
        await stop.CancelAsync();
        await serving;
        Assert.False(await doors.MoveNextAsync().AsTask().WaitAsync(Patience));
    }

    /// <summary>Drops a byte of some writes, or sets its bit 7. Two changes could cancel out in a checksum.</summary>
    private sealed class Noise(IProcedure device, Random random) : IProcedure
    {
        private const int OneIn = 10;

        public TimeSpan? WakeIn => null;

        public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
        {
            var replies = new ArrayBufferWriter<byte>();
            device.Receive(Spoil(bytes), replies);
            output.Write(Spoil(replies.WrittenSpan));
        }

        public void Wake(IBufferWriter<byte> output) { }

        private byte[] Spoil(ReadOnlySpan<byte> bytes)
        {
            if (bytes.IsEmpty || random.Next(OneIn) > 0)
            {
                return bytes.ToArray();
            }

            int at = random.Next(bytes.Length);
            byte[] instead = random.Next(3) == 0 ? [] : [(byte)(bytes[at] | 0x80)];
            return [.. bytes[..at], .. instead, .. bytes[(at + 1)..]];
        }
    }
}
