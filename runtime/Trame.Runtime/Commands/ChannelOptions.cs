using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>How a channel waits, and who hears of what it tolerates.</summary>
public sealed record ChannelOptions
{
    /// <summary>How long to wait for an answer's first byte and for each next one. By default, the protocol's own times.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>How long to wait for the answer to a command that has a time-out of its own. By default, that time-out.</summary>
    public TimeSpan? SlowTimeout { get; init; }

    /// <summary>The longest that one exchange may take, however steadily the device sends.</summary>
    public TimeSpan ExchangeLimit { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>How many times to try again, where the protocol leaves that to the host and it is safe.</summary>
    public int Retries { get; init; } = 2;

    /// <summary>The longest answer that is put together from blocks, in bytes.</summary>
    public int MaxAnswerLength { get; init; } = 65_535;

    /// <summary>How many events of one type wait for a reader. Past that, the oldest is lost.</summary>
    public int MaxEvents { get; init; } = 1024;

    /// <summary>Hears of each event that is lost so.</summary>
    public Action<IMessage>? OnEventLost { get; init; }

    /// <summary>Hears of everything that the device does against its standard.</summary>
    public Action<Deviation>? OnDeviation { get; init; }

    /// <summary>
    /// Hears of all bytes sent and received, with secrets masked. They come as each exchange ends, when a secret can be seen whole.
    /// </summary>
    public Action<Traffic>? OnTraffic { get; init; }

    /// <summary>Hears of what the device says of its own accord during an exchange.</summary>
    internal Action<Utterance.Unasked>? OnUnasked { get; init; }

    /// <summary>Takes each event as it comes, during an exchange or not, in place of a reader.</summary>
    internal Action<MessageValue>? OnEvent { get; init; }

    /// <summary>Hears of the content of each carrier frame that is neither a reply to the command nor declared.</summary>
    internal Action<ByteString>? OnMisfit { get; init; }

    /// <summary>How long to wait for the first byte of the answer to a command.</summary>
    /// <param name="command">The command, if it is known.</param>
    /// <param name="usual">The protocol's own time-out.</param>
    public TimeSpan TimeoutFor(CommandDescriptor? command, TimeSpan usual)
    {
        if (command?.Timeout is { } slow)
        {
            return SlowTimeout ?? slow;
        }

        return Timeout ?? usual;
    }
}
