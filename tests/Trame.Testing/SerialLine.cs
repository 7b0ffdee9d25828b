using System.Buffers;
using Trame.Devices;
using Trame.Links;

namespace Trame.Testing;

/// <summary>A serial line to a device, on virtual time: each character takes its time, and on two wires only one side can talk.</summary>
public sealed class SerialLine(IProcedure device, VirtualClock clock, int baud) : IProcedure
{
    private const int BitsInCharacter = 10;

    /// <summary>What is left of a character that another one ran into.</summary>
    private const byte Garbled = 0xFF;

    private readonly TimeSpan _character = TimeSpan.FromSeconds((double)BitsInCharacter / baud);
    private readonly Queue<Character> _toDevice = [];
    private readonly Queue<Character> _toHost = [];
    private TimeSpan _hostBusyUntil;
    private TimeSpan _deviceBusyUntil;
    private TimeSpan _deafUntil = TimeSpan.MinValue;

    public bool IsTwoWire { get; init; }

    /// <summary>How long the device takes to start talking.</summary>
    public TimeSpan Latency { get; init; }

    /// <summary>How long the device hears nothing after it has talked.</summary>
    public TimeSpan Deafness { get; init; }

    /// <summary>How many characters were lost to a collision or to the device's deafness.</summary>
    public int Lost { get; private set; }

    public TimeSpan? WakeIn => new[] { device.WakeIn, DueIn(_toDevice), DueIn(_toHost) }.Min();

    /// <summary>The host's end, with the endpoint options that a user would give.</summary>
    public ILink Open(string options) => new SimulatedLink(this, clock).WithOptions(Endpoint.Parse($"tcp://127.0.0.1:1?{options}"));

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output) =>
        Send(bytes, _toDevice, _toHost, ref _hostBusyUntil, TimeSpan.Zero);

    public void Wake(IBufferWriter<byte> output)
    {
        while (DueIn(_toHost) <= TimeSpan.Zero)
        {
            Character next = _toHost.Dequeue();
            _deafUntil = next.End + Deafness;
            output.Write([next.Value]);
        }

        var reply = new ArrayBufferWriter<byte>();
        while (DueIn(_toDevice) <= TimeSpan.Zero)
        {
            Character next = _toDevice.Dequeue();
            bool isMissed = Deafness > TimeSpan.Zero && next.End - _character < _deafUntil;
            Lost += isMissed ? 1 : 0;
            device.Receive(isMissed ? [] : [next.Value], reply);
        }

        if (device.WakeIn <= TimeSpan.Zero)
        {
            device.Wake(reply);
        }

        Send(reply.WrittenSpan, _toHost, _toDevice, ref _deviceBusyUntil, Latency);
    }

    private TimeSpan? DueIn(Queue<Character> queue) => queue.TryPeek(out Character? next) ? next.End - clock.Elapsed : null;

    private void Send(ReadOnlySpan<byte> bytes, Queue<Character> queue, Queue<Character> oncoming, ref TimeSpan busyUntil, TimeSpan latency)
    {
        foreach (byte value in bytes)
        {
            busyUntil = new[] { busyUntil, clock.Elapsed + latency }.Max() + _character;
            var character = new Character(busyUntil) { Value = value };
            foreach (Character other in oncoming.Where(other => IsTwoWire && (other.End - character.End).Duration() < _character))
            {
                (other.Value, character.Value) = (Garbled, Garbled);
                Lost++;
            }

            queue.Enqueue(character);
        }
    }

    private sealed record Character(TimeSpan End)
    {
        public byte Value { get; set; }
    }
}
