using System.Buffers;
using Microsoft.Extensions.Time.Testing;
using Trame.Devices;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public sealed class DeviceHostTests : IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    public void Dispose() => _stop.Dispose();

    [Fact]
    public async Task Five_hundred_dialogues_at_once_are_neither_lost_nor_crossed()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        Task serving = DeviceHost.ServeAsync(new Parrot(TimeProvider.System), listener, _stop.Token);
        var clients = new List<ILink>();
        while (clients.Count < 500)
        {
            clients.Add(await Link.ConnectAsync(listener.Address));
        }

        static async Task ConverseAsync(ILink client, int number)
        {
            for (int turn = 0; turn < 5; turn++)
            {
                await client.SendAsync($"{number}-{turn}.");
                await client.ExpectAsync($"{number}-{turn}.");
            }
        }

        await Task.WhenAll(clients.Select(ConverseAsync));

        await _stop.CancelAsync();
        await serving;
        await Assert.ThrowsAsync<LinkException>(() => clients[0].ReceiveAsync());
        await Task.WhenAll(clients.Select(client => client.DisposeAsync().AsTask()));
    }

    [Fact]
    public async Task A_lost_connection_ends_only_its_port_and_a_lost_listener_ends_all()
    {
        ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        Task serving = DeviceHost.ServeAsync(new Parrot(TimeProvider.System), listener, _stop.Token);
        ILink lost = await Link.ConnectAsync(listener.Address);
        await lost.DisposeAsync();
        await using ILink client = await Link.ConnectAsync(listener.Address);
        await client.SendAsync("a.");
        await client.ExpectAsync("a.");

        await listener.DisposeAsync();

        await Assert.ThrowsAsync<LinkException>(() => serving);
    }

    [Fact]
    public async Task A_port_is_woken_on_the_clock_of_its_link_and_ends_with_it()
    {
        var time = new FakeTimeProvider();
        (ILink host, ILink device) = Link.CreatePair(time);
        await host.SendAsync("unfinished");
        Task serving = DeviceHost.ServeAsync(new Parrot(time), device);
        Assert.Equal("", await host.ReceiveAsync(TimeSpan.Zero));

        time.Advance(TimeSpan.FromHours(1));

        await host.ExpectAsync("?");
        await host.DisposeAsync();
        await serving;
    }

    [Fact]
    public async Task A_port_is_told_where_a_datagram_ends()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        Task serving = DeviceHost.ServeAsync(new Parrot(TimeProvider.System), listener, _stop.Token);
        await using ILink client = await Link.ConnectAsync(listener.Address);

        await client.SendAsync("cut");
        await client.SendAsync("whole.");

        Assert.Equal("whole.", await client.ReceiveAsync());
        await _stop.CancelAsync();
        await serving;
    }

    [Fact]
    public async Task A_simulator_that_throws_stops_the_host_with_its_exception()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        Task serving = DeviceHost.ServeAsync(new Parrot(TimeProvider.System), listener, _stop.Token);
        await using ILink client = await Link.ConnectAsync(listener.Address);

        await client.SendAsync("!");

        await Assert.ThrowsAsync<InvalidOperationException>(() => serving);
    }

    [Fact]
    public async Task The_request_around_a_damaged_character_is_not_obeyed_and_the_next_one_is()
    {
        ParityException damaged = ScriptedLink.WrongParity;
        var link = new ScriptedLink("one.", "se", damaged, "t 1", damaged, "0.", TimeSpan.FromSeconds(1), "two.");

        await DeviceHost.ServeAsync(new Parrot(link.Time), link);

        Assert.Equal(["one.", "two."], link.Written);
    }

    /// <summary>Repeats each sentence, asks for the rest of an unfinished one after an hour, and breaks when shouted at.</summary>
    private sealed class Parrot(TimeProvider time) : ISimulator
    {
        public event Action<string> Displayed
        {
            add { }
            remove { }
        }

        public IProcedure OpenPort() => new Port(this, time);

        private sealed class Port(Parrot parrot, TimeProvider time) : IProcedure
        {
            private readonly List<byte> _heard = [];
            private long _lastHeard;

            public TimeSpan? WakeIn => _heard.Count == 0 ? null : TimeSpan.FromHours(1) - time.GetElapsedTime(_lastHeard);

            public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
            {
                Assert.True(Monitor.IsEntered(parrot));
                if (bytes is [(byte)'!'])
                {
                    throw new InvalidOperationException();
                }

                _heard.AddRange(bytes);
                _lastHeard = time.GetTimestamp();
                if (_heard[^1] == '.')
                {
                    output.Write(_heard.ToArray());
                    _heard.Clear();
                }
            }

            public void Wake(IBufferWriter<byte> output)
            {
                output.Write("?"u8);
                _heard.Clear();
            }

            public void EndOfDatagram() => _heard.Clear();
        }
    }
}
