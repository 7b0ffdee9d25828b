using System.Buffers;
using Trame.Devices;

namespace Trame.Testing.Devices.Indicators;

/// <summary>Takes a long time over each reply, and reads nothing meanwhile, so that repeated bids queue up.</summary>
internal sealed class BlockingPort(IProcedure port, double seconds, TimeProvider time) : IProcedure
{
    private readonly Queue<byte> _unread = new();
    private readonly ArrayBufferWriter<byte> _reply = new();
    private DateTimeOffset? _replyDue;

    public TimeSpan? WakeIn => time.Until(_replyDue) ?? port.WakeIn;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            _unread.Enqueue(value);
        }

        Wake(output);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (time.Until(_replyDue) > TimeSpan.Zero)
        {
            return;
        }

        output.Write(_reply.WrittenSpan);
        _reply.ResetWrittenCount();
        port.Wake(output);
        while (_reply.WrittenCount == 0 && _unread.TryDequeue(out byte next))
        {
            port.Receive([next], _reply);
        }

        _replyDue = _reply.WrittenCount > 0 ? time.In(seconds) : null;
    }
}
