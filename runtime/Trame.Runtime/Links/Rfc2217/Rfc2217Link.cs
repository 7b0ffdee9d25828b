using System.Diagnostics.CodeAnalysis;
using System.Net;
using Trame.Text;

namespace Trame.Links.Rfc2217;

/// <summary>A serial port at a port server: runs a <see cref="ComPortClient"/> on a TCP link.</summary>
[SuppressMessage("Design", "CA2213", Justification = "A SemaphoreSlim holds no resource unless its wait handle is asked for.")]
internal sealed class Rfc2217Link : LinkWrapper
{
    // Even when every byte is doubled, a TCP link sends this much whole. A cancelled write thus never leaves half a pair.
    private const int ChunkSize = StreamLink.ChunkSize / 2;

    private static readonly TimeSpan NegotiationLimit = TimeSpan.FromSeconds(5);

    private readonly string _name;
    private readonly Inbox _inbox = new(TimeProvider.System);
    private readonly ComPortClient _client;

    // The caller's data and our answers to the server share the connection.
    private readonly SemaphoreSlim _sending = new(initialCount: 1);

    private Rfc2217Link(ILink connection, PortSettings settings, string name)
        : base(connection)
    {
        _name = name;
        _client = new ComPortClient(settings, _inbox, name);
        Line = settings.Line;
    }

    public override LineProperties Line { get; }

    /// <summary>Sets the server's port as an endpoint says. The result owns the connection, which is closed on failure.</summary>
    public static async Task<ILink> OpenAsync(ILink connection, Endpoint endpoint, string name, CancellationToken cancellationToken)
    {
        PortSettings settings = PortSettings.Of(endpoint);
        var link = new Rfc2217Link(connection, settings, name);
        var decoder = new TelnetDecoder(link._client);
        try
        {
            string? problem = await link.NegotiateAsync(decoder, cancellationToken).ConfigureAwait(false);
            if (problem is not null)
            {
                throw new LinkException($"Cannot connect to {endpoint}: {problem}.");
            }
        }
        catch
        {
            await connection.DisposeAsync().ConfigureAwait(false);
            throw;
        }

        _ = link.ReceiveAllAsync(decoder);
        return settings.Adapt(new SerialSpeedLink(link, settings, link.SetSpeedAsync));
    }

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        _inbox.ReadAsync(buffer, timeout, cancellationToken);

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        for (int at = 0; at < bytes.Length; at += ChunkSize)
        {
            await AwaitResumptionAsync(cancellationToken).ConfigureAwait(false);
            _inbox.ThrowIfClosed();
            byte[] escaped = Telnet.Escaped(bytes.Span.Slice(at, Math.Min(ChunkSize, bytes.Length - at)));
            await SendAsync(escaped, cancellationToken).ConfigureAwait(false);
        }
    }

    public override ValueTask DisposeAsync()
    {
        End(new LinkException($"{_name} is closed."));
        return base.DisposeAsync();
    }

    /// <summary>Gives null once the port is set, or else what went wrong.</summary>
    private async Task<string?> NegotiateAsync(TelnetDecoder decoder, CancellationToken cancellationToken)
    {
        byte[] buffer = Inner.NewReadBuffer();
        long start = Time.GetTimestamp();
        _client.Start();
        try
        {
            while (!_client.IsReady && _client.Refusal is null)
            {
                TimeSpan left = NegotiationLimit - Time.GetElapsedTime(start);
                if (left <= TimeSpan.Zero)
                {
                    return _client.Unanswered;
                }

                await ConverseAsync(decoder, buffer, left, cancellationToken).ConfigureAwait(false);
            }

            return _client.Refusal;
        }
        catch (LinkException)
        {
            return "the other end hung up before the port was set; its port may be busy or missing, or it does not speak RFC 2217";
        }
    }

    private async Task SetSpeedAsync(int baud, CancellationToken cancellationToken)
    {
        PortRequest request = PortRequest.Speed(baud);
        Task<bool> confirmation = _client.AwaitConfirmation(request);
        await SendAsync(Telnet.ComPortRequest(request.Command, request.Value), cancellationToken).ConfigureAwait(false);
        bool isAnswered = await confirmation.EndsWithinAsync(NegotiationLimit, Time, cancellationToken).ConfigureAwait(false);
        if (!isAnswered || !await confirmation.ConfigureAwait(false))
        {
            throw new LinkException($"{_name} cannot change its speed: the port server does not confirm {request.Name}.")
            {
                IsPassing = true,
            };
        }
    }

    private async Task ReceiveAllAsync(TelnetDecoder decoder)
    {
        byte[] buffer = Inner.NewReadBuffer();
        try
        {
            while (_client.Refusal is null && await _inbox.WaitForRoomAsync().ConfigureAwait(false))
            {
                await ConverseAsync(decoder, buffer, Timeout.InfiniteTimeSpan, CancellationToken.None).ConfigureAwait(false);
            }

            if (_client.Refusal is { } refusal)
            {
                End(new LinkException($"{_name} is lost: {refusal}.", new ProtocolViolationException(refusal)));
            }
        }
        catch (LinkException end)
        {
            End(end);
        }
    }

    /// <summary>Sends what the client has to say, and gives it what the server says next.</summary>
    private async ValueTask ConverseAsync(TelnetDecoder decoder, byte[] buffer, TimeSpan timeout, CancellationToken cancellationToken)
    {
        byte[] output = _client.TakeOutput();
        if (output.Length > 0)
        {
            await SendAsync(output, cancellationToken).ConfigureAwait(false);
        }

        int count = await Inner.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
        decoder.Decode(buffer.AsSpan(0, count));
    }

    private async ValueTask SendAsync(byte[] bytes, CancellationToken cancellationToken)
    {
        await _sending.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await Inner.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            _sending.Release();
        }
    }

    private async ValueTask AwaitResumptionAsync(CancellationToken cancellationToken)
    {
        bool maySend = await _client.Resumption.EndsWithinAsync(Waiting.WriteLimit, Time, cancellationToken).ConfigureAwait(false);
        if (!maySend)
        {
            string why = $"the port server has taken no bytes for {Durations.Format(Waiting.WriteLimit)}";
            End(new LinkException($"{_name} is lost: {why}.", new TimeoutException()));
        }
    }

    private void End(LinkException reason)
    {
        _inbox.Close(reason);
        _client.Resume();
    }
}
