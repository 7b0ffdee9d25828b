using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Links;

namespace Trame.Commands;

/// <summary>The one user of a link, behind every <see cref="HostLine"/> that is made for it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Neither the semaphore nor the pacing holds a resource.")]
internal sealed class SharedLine
{
    /// <summary>A device that floods the line cannot keep an exchange from starting.</summary>
    private const int MostIdleReads = 4096;

    private static readonly byte[] Unreadable = [byte.MaxValue];

    private readonly SemaphoreSlim _turn = new(initialCount: 1);
    private readonly ArrayBufferWriter<byte> _output = new();
    private readonly TrafficLog _traffic = new();

    /// <summary>Rung for whoever only listens, when a call wants the line.</summary>
    private readonly Bell _call = new();
    private readonly PacedLink _pacing;
    private readonly ILink _link;
    private readonly byte[] _input;
    private ILineKeeper? _keeper;
    private bool _isJustOpened = true;
    private int _callsWaiting;

    public SharedLine(ILink link)
    {
        _pacing = (link as IRunnerLink)?.Pacing ?? new PacedLink(link);
        _link = link is IRunnerLink ? link : _pacing;
        _input = link.NewReadBuffer();
        Clock = new LineClock(link.Time);
        Counter = (link as IRunnerLink)?.Counter ?? new SequenceCounter();
    }

    public LineClock Clock { get; }

    public SequenceCounter Counter { get; }

    public Audience Audience { get; } = new();

    public async Task<Reply> RunAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        await TakeTurnAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            _traffic.Start(exchange);
            await ClearAsync(exchange, cancellationToken).ConfigureAwait(false);
            await CarryOutAsync(exchange, cancellationToken).ConfigureAwait(false);
            return exchange.Result ?? throw FailureOf(exchange);
        }
        catch (LinkException lost)
        {
            _isJustOpened = true;
            throw exchange.Describe(ExchangeFailure.LinkLost, RuntimeFaults.LinkLost.With(lost.Message.TrimEnd('.')), lost);
        }
        finally
        {
            EndTurn(exchange);
        }
    }

    /// <summary>Reads the line for events while no call wants it. It returns early for one that does.</summary>
    /// <param name="idle">An exchange that is never started, and only says how its procedure hears the line.</param>
    /// <param name="time">How long, or null for as long as it may.</param>
    /// <param name="arrival">Ends it when an event has come.</param>
    /// <param name="cancellationToken">Ends it for the caller.</param>
    public async Task ListenAsync(Exchange idle, TimeSpan? time, CancellationToken arrival, CancellationToken cancellationToken)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, arrival);
        await _turn.WaitAsync(ended.Token).ConfigureAwait(false);
        using var wanted = CancellationTokenSource.CreateLinkedTokenSource(ended.Token, _call.Next);
        try
        {
            _traffic.Start(idle);
            if (Volatile.Read(ref _callsWaiting) == 0)
            {
                await KeepListeningAsync(idle, time, arrival, wanted.Token).ConfigureAwait(false);
            }
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            // The call goes on with the same keeper.
        }
        catch (LinkException)
        {
            _isJustOpened = true;
            throw;
        }
        finally
        {
            EndTurn(idle);
        }
    }

    private async Task TakeTurnAsync(CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref _callsWaiting);
        try
        {
            _call.Ring();
            await _turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            Interlocked.Decrement(ref _callsWaiting);
        }
    }

    private void EndTurn(Exchange exchange)
    {
        // The caller's listener may throw, and the line must still be freed.
        try
        {
            _traffic.Publish(exchange);
        }
        finally
        {
            _turn.Release();
        }
    }

    private async Task KeepListeningAsync(Exchange idle, TimeSpan? time, CancellationToken arrival, CancellationToken cancellationToken)
    {
        // The keeper that the last exchange left knows which answers are still owed.
        if (_keeper is null || !idle.IsKeptBy(_keeper))
        {
            await ClearAsync(idle, cancellationToken).ConfigureAwait(false);
        }

        var end = new Deadline(Clock);
        end.Set(time);

        // A bell ends a read from another thread, which is too late on virtual time.
        while (_keeper is not null && !end.IsDue && !arrival.IsCancellationRequested)
        {
            cancellationToken.ThrowIfCancellationRequested();
            TimeSpan? wait = Deadline.Soonest(_keeper.WakeIn, end.Remaining);
            await HearAsync(_keeper, wait ?? Timeout.InfiniteTimeSpan, cancellationToken).ConfigureAwait(false);
            _isJustOpened = false;
        }
    }

    /// <returns>How many bytes came, or null for a character with wrong parity.</returns>
    private async Task<int?> HearAsync(ILineKeeper keeper, TimeSpan timeout, CancellationToken cancellationToken)
    {
        int? count = await ReadAsync(Clock.ToReal(timeout), cancellationToken).ConfigureAwait(false);
        keeper.Hear(Received(count), _link.IsDatagram, _output);
        await FlushAsync(exchange: null).ConfigureAwait(false);
        return count;
    }

    private ExchangeException FailureOf(Exchange exchange)
    {
        if (exchange.Failure is not { } failure)
        {
            return exchange.Describe(ExchangeFailure.BadAnswer, RuntimeFaults.Endless.With(exchange.Options.ExchangeLimit));
        }

        bool mayBeMuted = failure.Failure == ExchangeFailure.NoAnswer && _link.Line.HasLowModemLines;
        return mayBeMuted ? failure.WithHint(RuntimePhrases.LowModemLines) : failure;
    }

    /// <summary>Waits until nothing that the device sends or still owes can be taken for the reply to this exchange.</summary>
    private async Task ClearAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        if (exchange.Context?.Protocol.Descriptor is { } protocol)
        {
            _pacing.Trailers = protocol.DeviceTrailers;
            _pacing.Fill = protocol.Fill;
        }

        _pacing.ObeysFlowControl = exchange.ObeysFlowControl;
        try
        {
            await TakeOverAsync(exchange, cancellationToken).ConfigureAwait(false);
        }
        catch (LinkException) when (_link is not IRunnerLink)
        {
            // Nothing was sent yet. A link that reconnects does so now, and any other throws again.
            _isJustOpened = true;
            await TakeOverAsync(exchange, cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task TakeOverAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        if (_keeper is not null)
        {
            await HearOutAsync(_keeper, cancellationToken).ConfigureAwait(false);
        }

        _keeper = exchange.Follow(_keeper);
        await ListenAfterOpeningAsync(exchange, _keeper, cancellationToken).ConfigureAwait(false);
        await HearOutAsync(_keeper, cancellationToken).ConfigureAwait(false);
        await _pacing.AwaitTurnAsync(cancellationToken).ConfigureAwait(false);

        // What began meanwhile, such as a prompt, is heard out too.
        if (_pacing.HoldsInput)
        {
            _keeper = exchange.Follow(_keeper);
        }

        await HearOutAsync(_keeper, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>A link may open in the middle of an unasked frame, whose tail must not follow the first request.</summary>
    private async Task ListenAfterOpeningAsync(Exchange exchange, ILineKeeper keeper, CancellationToken cancellationToken)
    {
        bool mayBeTalking = _isJustOpened && _link is not IRunnerLink && exchange.MayTakeTailForReply;
        if (mayBeTalking && !_link.IsDatagram)
        {
            await HearAsync(keeper, _link.Line.Pause, cancellationToken).ConfigureAwait(false);
        }

        _isJustOpened = false;
    }

    private async Task HearOutAsync(ILineKeeper keeper, CancellationToken cancellationToken)
    {
        TimeSpan hold = TimeSpan.Zero;
        int idleReads = 0;
        while (idleReads < MostIdleReads)
        {
            int? count = await HearAsync(keeper, hold, cancellationToken).ConfigureAwait(false);
            hold = keeper.HoldFor();
            if (hold != TimeSpan.Zero)
            {
                continue;
            }

            if (count == 0)
            {
                return;
            }

            idleReads++;
        }
    }

    private async Task CarryOutAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        bool isLost = false;
        try
        {
            await PumpAsync(exchange, cancellationToken).ConfigureAwait(false);
        }
        catch (LinkException)
        {
            isLost = true;
            throw;
        }
        finally
        {
            _output.ResetWrittenCount();
            _keeper = exchange.Leave();
            if (exchange.Result is not null)
            {
                (_link as IRunnerLink)?.Unread(exchange.Leftover);
            }
            else if (!isLost)
            {
                await AbandonAsync(exchange).ConfigureAwait(false);
            }
        }
    }

    private async Task PumpAsync(Exchange exchange, CancellationToken cancellationToken)
    {
        var limit = new Deadline(_link.Time);
        limit.Set(exchange.Options.ExchangeLimit);
        exchange.Start(_output);
        await FlushAsync(exchange).ConfigureAwait(false);
        while (!exchange.IsOver && limit.Remaining is { Ticks: > 0 } left)
        {
            TimeSpan wait = exchange.WakeIn is { } due ? Clock.ToReal(due) : left;
            int? count = await ReadAsync(wait < left ? wait : left, cancellationToken).ConfigureAwait(false);
            if (count is null)
            {
                exchange.Spoil(RuntimeFaults.WrongParity.With());
            }
            else if (count > 0)
            {
                Deliver(exchange, _input.AsSpan(0, count.Value));
            }

            exchange.Wake(_output);
            await FlushAsync(exchange).ConfigureAwait(false);
        }
    }

    private void Deliver(Exchange exchange, ReadOnlySpan<byte> bytes)
    {
        exchange.Receive(bytes, _output);
        if (_link.IsDatagram)
        {
            exchange.EndDatagram(_output);
        }
    }

    private async Task AbandonAsync(Exchange exchange)
    {
        try
        {
            exchange.Abandon(_output);
            await FlushAsync(exchange).ConfigureAwait(false);
        }
        catch (LinkException)
        {
            // The first failure is the one to tell; the next exchange will find the link lost.
        }
    }

    /// <returns>How many bytes came, or null for a character with wrong parity.</returns>
    private async ValueTask<int?> ReadAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        try
        {
            int count = await _link.ReadAsync(_input, timeout, cancellationToken).ConfigureAwait(false);
            _traffic.Add(Sender.Device, _input.AsSpan(0, count), _link.Time);
            return count;
        }
        catch (ParityException)
        {
            return null;
        }
    }

    /// <summary>A character with wrong parity still takes its place, so that the bytes around it make no frame.</summary>
    private ReadOnlySpan<byte> Received(int? count) => count is { } length ? _input.AsSpan(0, length) : Unreadable;

    /// <summary>Never cancelled: half a frame on the line would spoil the next one, and a link's writes are bounded.</summary>
    private async Task FlushAsync(Exchange? exchange)
    {
        byte[] bytes = _output.WrittenSpan.ToArray();
        _output.ResetWrittenCount();
        if (bytes.Length == 0)
        {
            return;
        }

        // A runner sets bit 7 on purpose, to send wrong parity.
        if (_link is not IRunnerLink && _link.Line.IsSevenBit && !Ascii.IsValid(bytes))
        {
            throw new ArgumentException(EightBits.Refusal);
        }

        Clock.Stop();
        try
        {
            await _pacing.AwaitTurnAsync(CancellationToken.None).ConfigureAwait(false);
            while (_pacing.HoldsInput && exchange is { IsOver: false })
            {
                int? count = await ReadAsync(TimeSpan.Zero, CancellationToken.None).ConfigureAwait(false);
                exchange.Overhear(Received(count));
            }

            await _link.WriteAsync(bytes, CancellationToken.None).ConfigureAwait(false);
            _traffic.Add(Sender.Host, bytes, _link.Time);
        }
        finally
        {
            Clock.ResumeIn(_pacing.Sending);
        }
    }
}
