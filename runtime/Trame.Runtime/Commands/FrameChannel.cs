using Trame.Deliveries;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Commands;

/// <summary>
/// The procedure that a spec declares: send a frame and await a frame, or else its acknowledged delivery. A read that gets no sound
/// answer is tried again; a write never is.
/// </summary>
public sealed class FrameChannel : ICommandChannel
{
    private readonly HostLine _line;
    private readonly Settings _settings;
    private readonly ChannelOptions _options;
    private readonly Courier? _courier;
    private readonly EventQueue? _events;

    /// <summary>Opens a channel. It sends nothing yet.</summary>
    /// <param name="link">The link. The caller keeps it, and closes it.</param>
    /// <param name="settings">The protocol, and the values for its carrier's other fields.</param>
    /// <param name="options">How to wait. The usual time-out is two seconds.</param>
    public FrameChannel(ILink link, Settings settings, ChannelOptions? options = null)
    {
        _line = new HostLine(link);
        _settings = settings;
        _options = options ?? new ChannelOptions();
        _courier = DeliveryRules.OfHost(settings, _options, link.Line) is { } rules ? new Courier(rules, _line.Time, _line.Counter) : null;
        if (DeviceOutput.Of(settings.Protocol).Unasked.Count > 0)
        {
            _events = new EventQueue(settings, _options);
            _line.Audience.Join(_events);
        }
    }

    /// <summary>Uses a protocol's default settings.</summary>
    public FrameChannel(ILink link, ProtocolDescriptor protocol, ChannelOptions? options = null)
        : this(link, new Settings(protocol), options) { }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The request cannot travel on a line of seven bits.</exception>
    public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default)
    {
        if (_line.Properties.IsSevenBit && EightBits.AreNeededBy(_settings.Protocol, command))
        {
            throw new ArgumentException(EightBits.Refusal);
        }

        return _line.RunAsync(ExchangeOf(request, command), cancellationToken);
    }

    /// <inheritdoc/>
    public async Task<IMessage?> NextEventAsync(Type type, CancellationToken cancellationToken = default)
    {
        EventQueue events = _events
            ?? throw new NotSupportedException($"{_settings.Protocol.Name} declares nothing that a device sends unasked.");
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CancellationToken next = events.Arrival;
            if (events.Take(type) is { } message)
            {
                return message;
            }

            try
            {
                await ListenAsync(time: null, next, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException closed) when (closed.IsOrderlyClose)
            {
                return events.Take(type);
            }
            catch (OperationCanceledException) when (next.IsCancellationRequested)
            {
                // An event has come, of this type or another.
            }
        }
    }

    /// <inheritdoc cref="SharedLine.ListenAsync"/>
    internal Task ListenAsync(TimeSpan? time, CancellationToken arrival, CancellationToken cancellationToken) =>
        _line.ListenAsync(ExchangeOf(request: null, command: null), time, arrival, cancellationToken);

    private Exchange ExchangeOf(ByteString? request, CommandDescriptor? command)
    {
        return _courier is null
            ? new FrameExchange(request, command, _settings, _line, _options) { OnFirstSending = DropOldStream }
            : new DeliveryExchange(request, command, _courier, _line, _options) { OnFirstSending = DropOldStream };

        // What is left of an earlier stream must not pass for the start of this one.
        void DropOldStream()
        {
            if (command?.Streams is { } type)
            {
                _events?.Drop(type);
            }
        }
    }
}
