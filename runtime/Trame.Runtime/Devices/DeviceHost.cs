using System.Buffers;
using Trame.Links;

namespace Trame.Devices;

/// <summary>Puts a simulated device on real links.</summary>
/// <remarks>Every call into a simulator is made under <c>lock (simulator)</c>. Take that lock to look at one while it is served.</remarks>
public static class DeviceHost
{
    /// <summary>
    /// Opens a port of the device for each link that comes, and returns when cancelled. A lost link ends only its own port.
    /// </summary>
    /// <param name="simulator">The device.</param>
    /// <param name="listener">Where links come from. The caller disposes it; the links are disposed here.</param>
    /// <param name="cancellationToken">Ends the service, without an exception.</param>
    /// <exception cref="LinkException">The listener is closed or lost.</exception>
    public static async Task ServeAsync(ISimulator simulator, ILinkListener listener, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(simulator);
        ArgumentNullException.ThrowIfNull(listener);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var ports = new List<Task>();
        try
        {
            while (true)
            {
                ILink link = await listener.AcceptAsync(stop.Token).ConfigureAwait(false);
                ports.RemoveAll(port => port.IsCompletedSuccessfully);
                ports.Add(Task.Run(() => ServeAcceptedAsync(simulator, link, stop), CancellationToken.None));
            }
        }
        catch (Exception cause) when (cause is (OperationCanceledException or LinkException) && stop.IsCancellationRequested)
        {
            // Asked to stop, or a port failed and is about to say why.
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await Task.WhenAll(ports).ConfigureAwait(false);
        }
    }

    /// <summary>Opens one port of the device on a link, and returns when cancelled or when the link is closed or lost.</summary>
    /// <param name="simulator">The device.</param>
    /// <param name="link">The link. The caller disposes it.</param>
    /// <param name="cancellationToken">Ends the service, without an exception.</param>
    public static async Task ServeAsync(ISimulator simulator, ILink link, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(simulator);
        ArgumentNullException.ThrowIfNull(link);
        try
        {
            await PumpAsync(simulator, link, cancellationToken).ConfigureAwait(false);
        }
        catch (LinkException)
        {
            // The link is closed or lost, which ends its port.
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            // Asked to stop.
        }
    }

    private static async Task ServeAcceptedAsync(ISimulator simulator, ILink link, CancellationTokenSource stop)
    {
        try
        {
            await ServeAsync(simulator, link, stop.Token).ConfigureAwait(false);
        }
        catch
        {
            // The simulator itself threw, so its state is in doubt on every port.
            await stop.CancelAsync().ConfigureAwait(false);
            throw;
        }
        finally
        {
            await link.DisposeAsync().ConfigureAwait(false);
        }
    }

    private static async Task PumpAsync(ISimulator simulator, ILink link, CancellationToken cancellationToken)
    {
        var output = new ArrayBufferWriter<byte>();
        IProcedure port;
        lock (simulator)
        {
            port = simulator.OpenPort();
        }

        (port as FramePort)?.StandOn(link.Line);
        var requests = new RequestInput(link);
        SimulatedDevice? device = (simulator as IHasDevice)?.Device;
        while (true)
        {
            TimeSpan wait;
            CancellationToken bell = device?.Bell.Next ?? CancellationToken.None;
            lock (simulator)
            {
                wait = port.WakeIn is { } due ? TimeSpan.FromTicks(Math.Max(due.Ticks, 0)) : Timeout.InfiniteTimeSpan;
            }

            ReadOnlyMemory<byte>? heard = await requests.ReadAsync(wait, bell, cancellationToken).ConfigureAwait(false);
            lock (simulator)
            {
                if (requests.WasCut)
                {
                    // A port cannot be told to forget the start of a request, and might join it to the next one.
                    port = simulator.OpenPort();
                }
                else if (heard is { } received)
                {
                    Step(port, received.Span, link.IsDatagram, output);
                }
                else if (port.WakeIn <= TimeSpan.Zero)
                {
                    port.Wake(output);
                }
            }

            if (output.WrittenCount > 0)
            {
                await link.WriteAsync(output.WrittenMemory, cancellationToken).ConfigureAwait(false);
                output.ResetWrittenCount();
            }

            if (device?.Baud is { } baud && link.Speed != baud)
            {
                await link.TrySetSpeedAsync(baud, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    private static void Step(IProcedure port, ReadOnlySpan<byte> received, bool isDatagram, IBufferWriter<byte> output)
    {
        // What fell due goes first, so that a busy line cannot put it off.
        if (received.IsEmpty || port.WakeIn <= TimeSpan.Zero)
        {
            port.Wake(output);
        }

        if (!received.IsEmpty)
        {
            port.Receive(received, output);
            if (isDatagram)
            {
                port.EndOfDatagram();
            }
        }
    }
}
