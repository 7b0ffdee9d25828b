using System.ComponentModel;
using System.Runtime.CompilerServices;
using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>For generated clients: what a device sends unasked, as typed streams.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EventStreams
{
    /// <summary>The events of one type, until the other end closes the link.</summary>
    public static async IAsyncEnumerable<T> ReadAsync<T>(
        ICommandChannel channel,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
        where T : IMessage
    {
        while (await channel.NextEventAsync(typeof(T), cancellationToken).ConfigureAwait(false) is T message)
        {
            yield return message;
        }
    }

    /// <summary>Starts a command's stream, and stops it however the reading ends.</summary>
    public static async IAsyncEnumerable<T> RunAsync<T>(
        ICommandChannel channel,
        (CommandDescriptor Command, IMessage Request) start,
        (CommandDescriptor Command, IMessage Request) stop,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
        where T : IMessage
    {
        Reply reply = await StartAsync(channel, start, stop, cancellationToken).ConfigureAwait(false);
        try
        {
            if (reply.Kind == ReplyKind.Data && start.Command.Streams?.MessageOf(reply.Data) is T first)
            {
                yield return first;
            }

            await foreach (T message in ReadAsync<T>(channel, cancellationToken).ConfigureAwait(false))
            {
                yield return message;
            }
        }
        finally
        {
            await ExchangeAsync(channel, stop, CancellationToken.None).ConfigureAwait(false);
        }
    }

    private static async Task<Reply> StartAsync(
        ICommandChannel channel,
        (CommandDescriptor Command, IMessage Request) start,
        (CommandDescriptor Command, IMessage Request) stop,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        try
        {
            return await ExchangeAsync(channel, start, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception trouble) when (trouble is OperationCanceledException or ExchangeException { Failure: ExchangeFailure.NoAnswer })
        {
            // The device may have started all the same. If it cannot be stopped either, the first trouble is the one to tell.
            Task stopping = ExchangeAsync(channel, stop, CancellationToken.None);
            await stopping.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
    }

    /// <summary>A stream has no result in which a refusal could be a value.</summary>
    private static async Task<Reply> ExchangeAsync(
        ICommandChannel channel,
        (CommandDescriptor Command, IMessage Request) call,
        CancellationToken cancellationToken
    )
    {
        Reply reply = await Calls.ExchangeAsync(channel, call.Command, call.Request, cancellationToken).ConfigureAwait(false);
        return reply.Kind == ReplyKind.Refused ? throw Calls.Unexpected(call.Command, reply.Kind) : reply;
    }
}
