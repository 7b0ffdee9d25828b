using Trame.Commands;
using Trame.Deliveries;

namespace Trame.Devices;

/// <summary>A port under a spec's delivery.</summary>
internal sealed class DeliveryPort : DevicePort
{
    /// <summary>A host that grants no bid must not fill the memory.</summary>
    private const int MostWaiting = 256;

    private readonly Courier _courier;

    // An answer goes before the events that are still waiting, since the host's time for it is running.
    private readonly Queue<List<ByteString>> _answers = [];
    private readonly Queue<List<ByteString>> _events = [];

    public DeliveryPort(SimulatedDevice device, DeliveryRules rules)
        : base(device)
    {
        _courier = new Courier(rules, device.Time, new SequenceCounter());
        _courier.Receiver.OnMessage = (content, _) => device.Responder.Take(new Incoming(this, content, content));
    }

    protected override TimeSpan? OwnWakeIn => CanPost ? TimeSpan.Zero : _courier.WakeIn;

    /// <summary>An event is not begun while the host has the line, so that it never stands in an answer's way.</summary>
    private bool CanPost => !_courier.IsSending && (_answers.Count > 0 || (_events.Count > 0 && !_courier.IsReceiving));

    public override void EndOfDatagram() => _courier.GiveUpInput(Unsent);

    public override void Answer(Incoming request, ByteString content) => Enqueue(_answers, content);

    protected override void SendInCarrier(ByteString content) => Enqueue(_events, content);

    protected override void Hear(ReadOnlySpan<byte> bytes) => _courier.Receive(bytes, Unsent);

    protected override void Advance()
    {
        _courier.Wake(Unsent);
        while (CanPost)
        {
            bool isAnswer = _answers.Count > 0;
            _courier.Post((isAnswer ? _answers : _events).Dequeue(), sharesTransfer: isAnswer && _courier.Rules.SharesTransfer);
            _courier.Wake(Unsent);
        }
    }

    private void Enqueue(Queue<List<ByteString>> queue, ByteString content)
    {
        if (_courier.Rules.Outgoing is not { } blocks)
        {
            return;
        }

        queue.Enqueue(blocks.Split(content));
        if (queue.Count > MostWaiting)
        {
            queue.Dequeue();
        }
    }
}
