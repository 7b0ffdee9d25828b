using System.Buffers;
using Trame.Devices;

namespace Trame.Specs.Tests.Lines;

/// <summary>A line to a device that, now and then and by a seed, spoils one byte of a message, or holds a reply back.</summary>
internal sealed class BadLine(IProcedure device, VirtualClock clock, Trouble trouble, int seed) : IProcedure
{
    private const int LongestRequest = 11;

    private readonly Random _random = new(seed);
    private readonly Queue<(TimeSpan At, byte Value)> _toHost = [];
    private int _singleBytes;

    public TimeSpan? WakeIn => new[] { device.WakeIn, NextByteIn }.Min();

    private TimeSpan? NextByteIn => _toHost.Count > 0 ? _toHost.Peek().At - clock.Elapsed : null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        output.Write(trouble.HasFlag(Trouble.Echoes) ? bytes : []);
        var reply = new ArrayBufferWriter<byte>();

        // A line that takes time hands a request over a byte at a time, and only one of them may be spoiled.
        bool isSingle = bytes.Length == 1;
        _singleBytes += isSingle ? 1 : 0;
        bool isSpared = isSingle && _singleBytes % LongestRequest != 0;
        device.Receive(isSpared ? bytes : Spoil(bytes), reply);
        Carry(reply);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        var reply = new ArrayBufferWriter<byte>();
        if (device.WakeIn <= TimeSpan.Zero)
        {
            device.Wake(reply);
        }

        Carry(reply);
        while (NextByteIn <= TimeSpan.Zero)
        {
            output.Write([_toHost.Dequeue().Value]);
        }
    }

    private bool Strikes(Trouble kind) => trouble.HasFlag(kind) && _random.Next(16) == 0;

    private void Carry(ArrayBufferWriter<byte> reply)
    {
        TimeSpan at = clock.Elapsed;
        if (reply.WrittenCount > 0 && Strikes(Trouble.Delays))
        {
            at += TimeSpan.FromSeconds(_random.NextDouble() * 5);
        }

        foreach (byte value in Spoil(reply.WrittenSpan))
        {
            at += TimeSpan.FromMilliseconds(1);
            _toHost.Enqueue((at, value));
        }
    }

    /// <summary>One change in a message is what these checksums are sure to see.</summary>
    private byte[] Spoil(ReadOnlySpan<byte> bytes)
    {
        int at = _random.Next(Math.Max(bytes.Length, 1));
        if (bytes.IsEmpty)
        {
            return [];
        }

        if (Strikes(Trouble.Drops))
        {
            return [.. bytes[..at], .. bytes[(at + 1)..]];
        }

        if (Strikes(Trouble.Corrupts))
        {
            byte flipped = (byte)(bytes[at] ^ (1 << _random.Next(7)));
            return [.. bytes[..at], flipped, .. bytes[(at + 1)..]];
        }

        return Strikes(Trouble.Repeats) ? [.. bytes[..(at + 1)], .. bytes[at..]] : bytes.ToArray();
    }
}
