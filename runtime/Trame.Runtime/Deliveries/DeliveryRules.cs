using Trame.Commands;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Deliveries;

/// <summary>A spec's delivery as one side applies it, for the device that some settings describe.</summary>
internal sealed class DeliveryRules
{
    private static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(2);

    private DeliveryRules(DeliveryDescriptor delivery, Settings settings, Sender side, ChannelOptions options, LineProperties line)
    {
        Delivery = delivery;
        Settings = settings;
        IsHost = side == Sender.Host;
        Line = line;
        Timeout = options.Timeout ?? delivery.Timeout ?? UsualTimeout;
        LongestMessage = options.MaxAnswerLength;
        Ack = new Signal(delivery.Ack);
        Nak = new Signal(delivery.Nak);
        Release = new Signal(delivery.Release);
        Bid = delivery.BidFrame is { } frame ? new Signal(frame, settings) : new Signal(delivery.Bid);
        Blocks? requests = settings.Protocol.RequestCarrier is { } down ? new Blocks(delivery, down, settings) : null;
        Blocks? answers = settings.Protocol.AnswerCarrier is { } up ? new Blocks(delivery, up, settings) : null;
        Outgoing = IsHost ? requests : answers;
        Incoming = IsHost ? answers : requests;
    }

    public DeliveryDescriptor Delivery { get; }

    public Settings Settings { get; }

    public bool IsHost { get; }

    public LineProperties Line { get; }

    /// <summary>How long a sender waits for a reply.</summary>
    public TimeSpan Timeout { get; }

    /// <summary>How long a receiver waits for the next block. The sender must have given up first.</summary>
    public TimeSpan Patience => 2 * Timeout;

    public int LongestMessage { get; }

    public Signal Ack { get; }

    public Signal Nak { get; }

    public Signal Bid { get; }

    public Signal Release { get; }

    /// <summary>Null for a device that only receives.</summary>
    public Blocks? Outgoing { get; }

    /// <summary>Null for the host of such a device.</summary>
    public Blocks? Incoming { get; }

    /// <summary>Whether the answer comes before the host releases the line.</summary>
    public bool SharesTransfer => Delivery.Answers != AnswerDelivery.OwnTransfer;

    /// <summary>Whether the blocks that this side receives get an ACK or a NAK.</summary>
    public bool Acknowledges => !IsHost || Delivery.Answers != AnswerDelivery.Unacknowledged;

    /// <summary>Whether those that it sends do.</summary>
    public bool IsAcknowledged => IsHost || Delivery.Answers != AnswerDelivery.Unacknowledged;

    /// <returns>Null for a spec that declares no delivery.</returns>
    public static DeliveryRules? OfHost(Settings settings, ChannelOptions options, LineProperties line) =>
        settings.Protocol.Delivery is { } delivery ? new DeliveryRules(delivery, settings, Sender.Host, options, line) : null;

    /// <returns>Null for a spec that declares no delivery.</returns>
    public static DeliveryRules? OfDevice(Settings settings) =>
        settings.Protocol.Delivery is { } delivery
            ? new DeliveryRules(delivery, settings, Sender.Device, new ChannelOptions(), line: default)
            : null;

    public bool IsFill(byte value) => Settings.Protocol.Fill.Span.Contains(value);

    /// <summary>Whether some input begins as a block of the other side does.</summary>
    public bool StartsBlock(ReadOnlySpan<byte> input) => !input.IsEmpty && Incoming?.Frame.IndexOfStart(input[..1]) == 0;
}
