using System.Buffers;

namespace Trame.Devices;

/// <summary>Holds a simulated device's reply back while the host may still be sending the trailer of its frame.</summary>
/// <param name="port">The device's port.</param>
/// <param name="trailer">What may follow the host's frames.</param>
/// <param name="time">The device's clock.</param>
public sealed class TrailerGuard(IProcedure port, ByteString trailer, TimeProvider time) : IProcedure
{
    /// <summary>Longer than a character at 300 baud.</summary>
    private static readonly TimeSpan Gap = TimeSpan.FromMilliseconds(50);

    private readonly ArrayBufferWriter<byte> _reply = new();
    private readonly FrameBuffer _lastHeard = new();
    private readonly Deadline _quiet = new(time);

    /// <inheritdoc/>
    public TimeSpan? WakeIn
    {
        get
        {
            TimeSpan? quiet = _quiet.Remaining;
            return quiet is null || port.WakeIn < quiet ? port.WakeIn : quiet;
        }
    }

    /// <inheritdoc/>
    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            bool wasHolding = _reply.WrittenCount > 0;
            port.Receive([value], _reply);
            _lastHeard.Append([value]);
            _lastHeard.Skip(_lastHeard.Length - trailer.Length);
            bool endsTrailer = _lastHeard.Span.SequenceEqual(trailer.Span);
            bool showsNoTrailer = wasHolding && !trailer.Span.Contains(value);
            bool isPastTrailer = endsTrailer || showsNoTrailer;
            _quiet.Set(_reply.WrittenCount > 0 && !isPastTrailer ? Gap : null);
            Release(output);
        }
    }

    /// <inheritdoc/>
    public void Wake(IBufferWriter<byte> output)
    {
        port.Wake(_reply);
        Release(output);
    }

    /// <inheritdoc/>
    public void EndOfDatagram() => port.EndOfDatagram();

    private void Release(IBufferWriter<byte> output)
    {
        if (_quiet.Remaining is not { Ticks: > 0 })
        {
            _quiet.Set(null);
            output.Write(_reply.WrittenSpan);
            _reply.ResetWrittenCount();
        }
    }
}
