using System.Buffers;
using Trame.Devices;

namespace Trame.Testing.Devices;

/// <summary>Lets what a port sends out one byte at a time.</summary>
internal sealed class SlowPort(IProcedure port, Pace pace, TimeProvider time) : IProcedure
{
    private readonly Queue<(DateTimeOffset Due, byte Value)> _queue = new();
    private readonly ArrayBufferWriter<byte> _fresh = new();
    private DateTimeOffset _lastDue;

    public TimeSpan? WakeIn => new[] { port.WakeIn, _queue.TryPeek(out var next) ? time.Until(next.Due) : null }.Min();

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        port.Receive(bytes, _fresh);
        Pump(output);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        port.Wake(_fresh);
        Pump(output);
    }

    private void Pump(IBufferWriter<byte> output)
    {
        DateTimeOffset now = time.GetUtcNow();
        foreach (byte value in _fresh.WrittenSpan)
        {
            _lastDue = (_queue.Count == 0 ? now + pace.Latency : _lastDue) + pace.PerByte;
            _queue.Enqueue((_lastDue, value));
        }

        _fresh.ResetWrittenCount();
        while (_queue.TryPeek(out var next) && next.Due <= now)
        {
            output.Write([_queue.Dequeue().Value]);
        }
    }
}
