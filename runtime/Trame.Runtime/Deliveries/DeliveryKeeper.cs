using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;

namespace Trame.Deliveries;

/// <summary>Takes a device's transfers between two exchanges. It holds the line for those, and for a reply that is still owed.</summary>
internal sealed class DeliveryKeeper : ILineKeeper
{
    private readonly Audience _audience;
    private readonly ReplySorter? _owed;
    private readonly TimeSpan _longestHold;
    private readonly Deadline _late;
    private readonly Deadline _limit;

    /// <param name="courier">The host's side.</param>
    /// <param name="line">The line.</param>
    /// <param name="options">Who hears of deviations, and how long a device may keep the line.</param>
    /// <param name="owed">What knows the reply that may still come.</param>
    /// <param name="window">How long that is awaited.</param>
    public DeliveryKeeper(Courier courier, HostLine line, ChannelOptions options, ReplySorter? owed = null, TimeSpan window = default)
    {
        Courier = courier;
        _audience = line.Audience;
        _owed = owed;
        _longestHold = window + options.ExchangeLimit;
        _late = new Deadline(line.Time);
        _limit = new Deadline(line.Time);
        _late.Set(window);
        courier.Receiver.OnMessage = Take;
        courier.Receiver.OnDeviation = fault => options.OnDeviation?.Invoke(Deviation.Of(fault));
    }

    public Courier Courier { get; }

    public TimeSpan? WakeIn => Courier.WakeIn;

    public TimeSpan HoldFor()
    {
        _limit.Set(_limit.Remaining ?? _longestHold);
        TimeSpan? late = _late.IsDue ? null : _late.Remaining;
        TimeSpan? transfer = Courier.IsReceiving && !_limit.IsDue ? Courier.WakeIn : null;
        TimeSpan? hold = Deadline.Soonest(late, transfer);

        // Zero would end the hold, and what has just fallen due is not done yet.
        return hold == TimeSpan.Zero ? TimeSpan.FromTicks(1) : hold.GetValueOrDefault();
    }

    public void Hear(ReadOnlySpan<byte> bytes, bool isDatagram, IBufferWriter<byte> output)
    {
        if (!bytes.IsEmpty)
        {
            Courier.Receive(bytes, output);
        }

        if (isDatagram)
        {
            Courier.GiveUpInput(output);
        }

        Courier.Wake(output);
    }

    private void Take(ByteString content, MessageValue block)
    {
        if (!_late.IsDue && _owed?.Sort(content, block) is Utterance.Awaited)
        {
            _late.Set(TimeSpan.Zero);
            return;
        }

        _audience.Offer(content, block);
    }
}
