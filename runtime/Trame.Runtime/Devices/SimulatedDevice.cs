using Trame.Deliveries;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Devices;

/// <summary>What the ports of a device share when they follow its spec's procedure: its responder, and its events.</summary>
internal sealed class SimulatedDevice(Settings settings, TimeProvider time, IResponder responder)
{
    /// <summary>A port that has fallen this far behind misses the oldest.</summary>
    private const int MostEvents = 256;

    // Each port reads these at its own pace, so the device need not know when one is closed.
    private readonly Queue<ByteString> _events = [];

    public Settings Settings => settings;

    public TimeProvider Time => time;

    public IResponder Responder => responder;

    /// <summary>Rung when a port has something to send that it did not know of when it began to wait.</summary>
    public Bell Bell { get; } = new();

    /// <summary>The speed that the device has set its lines to, if it has.</summary>
    public int? Baud { get; set; }

    /// <summary>How many events there have been.</summary>
    public long EventCount { get; private set; }

    /// <param name="talk">What the port sends in turn, of its own accord.</param>
    public IProcedure OpenPort(IReadOnlyList<byte[]> talk)
    {
        DevicePort port = NewPort(talk);
        return settings.Protocol.TrailersFrom(Sender.Host) is [var trailer, ..] ? new TrailerGuard(port, trailer, time) : port;
    }

    /// <summary>Sends an event, or any other bytes, on every port that is open.</summary>
    /// <exception cref="EncodeException">It does not fit its carrier.</exception>
    public void Announce(ByteString content)
    {
        // A mistake is the announcer's to hear of, and not that of whichever port wakes first.
        NewPort(talk: []).Send(content);
        _events.Enqueue(content);
        EventCount++;
        if (_events.Count > MostEvents)
        {
            _events.Dequeue();
        }

        Bell.Ring();
    }

    public List<ByteString> EventsSince(long count) => [.. _events.TakeLast((int)Math.Min(EventCount - count, MostEvents))];

    private DevicePort NewPort(IReadOnlyList<byte[]> talk) =>
        DeliveryRules.OfDevice(settings) is { } rules ? new DeliveryPort(this, rules) : new FramePort(this, talk);
}
