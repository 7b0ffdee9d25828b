using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Devices;

/// <summary>One port of a <see cref="SimulatedDevice"/>. What it is told to send leaves when it is next called.</summary>
internal abstract class DevicePort(SimulatedDevice device) : IProcedure
{
    /// <summary>A port that nobody calls any more must not fill the memory.</summary>
    private const int MostUnsent = 1024 * 1024;

    private long _eventsSent = device.EventCount;

    public TimeSpan? WakeIn
    {
        get
        {
            bool hasOutput = Unsent.WrittenCount > 0 || _eventsSent < device.EventCount;
            return hasOutput ? TimeSpan.Zero : Deadline.Soonest(OwnWakeIn, device.Responder.WakeIn);
        }
    }

    protected SimulatedDevice Device => device;

    protected ProtocolDescriptor Protocol => device.Settings.Protocol;

    protected ArrayBufferWriter<byte> Unsent { get; } = new();

    protected abstract TimeSpan? OwnWakeIn { get; }

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        Hear(bytes);
        Flush(output);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        device.Responder.Wake();
        Flush(output);
    }

    public abstract void EndOfDatagram();

    /// <summary>Sends the reply to a request, by the spec's procedure.</summary>
    /// <exception cref="EncodeException">It does not fit its carrier.</exception>
    /// <exception cref="DecodeException">It is not the message that its carrier holds.</exception>
    public abstract void Answer(Incoming request, ByteString content);

    /// <summary>Sends a message that the spec lets the device send unasked in its carrier. Any other bytes go as they are.</summary>
    public void Send(ByteString content)
    {
        bool isCarried = DeviceOutput.Of(Protocol).Unasked.Any(type => !type.IsFrame && type.Reads(content.Span));
        if (isCarried)
        {
            SendInCarrier(content);
        }
        else
        {
            Write(content);
        }
    }

    public void Write(ByteString bytes)
    {
        if (Unsent.WrittenCount < MostUnsent)
        {
            Unsent.Write(bytes.Span);
        }
    }

    protected abstract void SendInCarrier(ByteString content);

    protected abstract void Hear(ReadOnlySpan<byte> bytes);

    /// <summary>Does what is due by now.</summary>
    protected abstract void Advance();

    private void Flush(IBufferWriter<byte> output)
    {
        List<ByteString> events = device.EventsSince(_eventsSent);
        _eventsSent = device.EventCount;
        events.ForEach(Send);
        Advance();
        output.Write(Unsent.WrittenSpan);
        Unsent.ResetWrittenCount();
    }
}
