using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using Trame.Devices;
using Trame.Links;

namespace Trame.Commands;

/// <summary>Runs exchanges over a link, one at a time. Before each, it drops what is left of the ones before.</summary>
/// <param name="link">The link. The caller keeps it, and closes it.</param>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim holds no resource unless its wait handle is asked for.")]
public sealed class HostLine(ILink link)
{
    /// <summary>A line that is still not quiet after this many windows, or reads, is used as it is.</summary>
    private const int SettlingWindows = 4;
    private const int SettlingReads = 4096;

    private readonly SemaphoreSlim _turn = new(1);
    private readonly Deadline _quiet = new(link.Time);
    private readonly ArrayBufferWriter<byte> _output = new();
    private readonly byte[] _input = new byte[link.IsDatagram ? ushort.MaxValue : 1024];
    private TimeSpan _window;

    /// <summary>The clock that exchanges on this line must use.</summary>
    public TimeProvider Time => link.Time;

    /// <summary>Waits for its turn, then runs an exchange to its end.</summary>
    /// <exception cref="ExchangeException">It failed, or the link was lost.</exception>
    public async Task<Reply> RunAsync(Exchange exchange, CancellationToken cancellationToken = default)
    {
        await _turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await SettleAsync(cancellationToken).ConfigureAwait(false);
            await PumpAsync(exchange, cancellationToken).ConfigureAwait(false);
            return exchange.Result ?? throw exchange.Failure ?? exchange.Describe(
                ExchangeFailure.BadAnswer, $"the exchange had not ended after {Descriptors.FieldText.Format(exchange.Options.ExchangeLimit)}");
        }
        catch (LinkException lost)
        {
            throw exchange.Describe(ExchangeFailure.LinkLost, lost.Message.TrimEnd('.'), lost);
        }
        finally
        {
            _turn.Release();
        }
    }

    private async Task PumpAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        var limit = new Deadline(Time);
        limit.Set(exchange.Options.ExchangeLimit);
        try
        {
            exchange.Start(_output);
            await FlushAsync().ConfigureAwait(false);
            while (!exchange.IsOver && limit.Remaining is { Ticks: > 0 } left)
            {
                int count = await link.ReadAsync(_input, exchange.WakeIn < left ? exchange.WakeIn.Value : left, cancellationToken).ConfigureAwait(false);
                if (count > 0)
                {
                    exchange.Receive(_input.AsSpan(0, count), _output);
                }

                exchange.Wake(_output);
                await FlushAsync().ConfigureAwait(false);
            }
        }
        finally
        {
            _window = exchange.LateAnswerWindow;
            _quiet.Set(_window);
            await EndAsync(exchange).ConfigureAwait(false);
        }
    }

    private async Task EndAsync(Exchange exchange)
    {
        if (exchange.Result is not null)
        {
            (link as IUnreadable)?.Unread(exchange.Leftover);
            return;
        }

        try
        {
            exchange.Abandon(_output);
            await FlushAsync().ConfigureAwait(false);
        }
        catch (LinkException)
        {
            // The first failure is the one to tell; the next exchange will find the link lost.
        }
    }

    /// <summary>Never cancelled: half a frame on the line would spoil the next one, and a link's writes are bounded.</summary>
    private async Task FlushAsync()
    {
        byte[] bytes = _output.WrittenSpan.ToArray();
        _output.ResetWrittenCount();
        if (bytes.Length > 0)
        {
            await link.WriteAsync(bytes, CancellationToken.None).ConfigureAwait(false);
        }
    }

    private async Task SettleAsync(CancellationToken cancellationToken)
    {
        var limit = new Deadline(Time);
        limit.Set(_window > TimeSpan.Zero ? _window * SettlingWindows : null);
        for (int reads = 0; reads < SettlingReads && !limit.IsDue; reads++)
        {
            if (await link.ReadAsync(_input, _quiet.Remaining ?? TimeSpan.Zero, cancellationToken).ConfigureAwait(false) == 0)
            {
                return;
            }

            _quiet.Set(_window);
        }
    }
}

/// <summary>A link that wants back what an exchange read past its end, as the runner's does to judge it.</summary>
internal interface IUnreadable
{
    void Unread(ReadOnlySpan<byte> bytes);
}
