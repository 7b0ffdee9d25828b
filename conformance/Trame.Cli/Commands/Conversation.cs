using Trame.Cli.Output;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Cli.Commands;

/// <summary>What <c>trame send</c> says and hears: its requests, then events for a while. It leaves no stream running.</summary>
internal sealed class Conversation(Protocol protocol, ICommandChannel channel, ReplyPrinter printer)
{
    private static readonly TimeSpan UsualStream = TimeSpan.FromSeconds(5);

    /// <summary>The commands that stop the streams which are running.</summary>
    private readonly List<CommandDescriptor> _stops = [];

    public async Task RunAsync(List<ByteString> requests, TimeSpan? duration, CancellationToken cancellationToken)
    {
        try
        {
            foreach (ByteString request in requests)
            {
                await AskAsync(request, cancellationToken);
            }

            await ListenAsync(duration ?? (_stops.Count > 0 ? UsualStream : null), cancellationToken);
        }
        catch
        {
            // The first trouble is the one to tell.
            await StopStreamsAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        await StopStreamsAsync();
    }

    private async Task AskAsync(ByteString request, CancellationToken cancellationToken)
    {
        CommandDescriptor? command = protocol.Identify(request);
        Reply reply = await channel.ExchangeAsync(request, command, cancellationToken);
        _stops.RemoveAll(stop => stop == command);
        bool hasStarted = command is { Streams: not null } && command.Classify(reply).Kind != ReplyKind.Refused;
        if (hasStarted && protocol.Descriptor.CommandNamed(command?.Until) is { } closer)
        {
            _stops.Add(closer);
        }

        printer.Print(request, command, reply);
    }

    private async Task ListenAsync(TimeSpan? duration, CancellationToken cancellationToken)
    {
        if (duration is null || channel is not FrameChannel listening)
        {
            return;
        }

        try
        {
            await listening.ListenAsync(duration, arrival: default, cancellationToken);
        }
        catch (Exception end) when (end is OperationCanceledException or LinkException { IsOrderlyClose: true })
        {
            // Ctrl-C is how one stops listening, and a device may have no more to say.
        }
    }

    private async Task StopStreamsAsync()
    {
        foreach (CommandDescriptor stop in _stops.Distinct().ToList())
        {
            await AskAsync(MessageValue.Create(stop.Request, []).Encode(), CancellationToken.None);
        }
    }
}
