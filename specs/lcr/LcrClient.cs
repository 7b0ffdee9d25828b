using Trame.Commands;
using Trame.Descriptors;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

// The generated part has a method for each command. This one adds identification, and the reads for every user at once.
public sealed partial class LcrClient
{
    /// <summary>A client that identifies each command as one user. Without one, it reads as user 1 and cannot write.</summary>
    public static LcrClient For(Nfp99302Master station, Identification? user = null) => new(new IdentifyingChannel(station, user));

    /// <summary>Reads every user's clock.</summary>
    public Task<Answer<ClockByUser>> ReadClockByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<ClockByUser>(LcrDescriptors.ReadClockCommand, default(ReadClockRequest), cancellationToken);

    /// <summary>Reads every user's channels.</summary>
    public Task<Answer<ChannelsByUser>> ReadChannelsByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<ChannelsByUser>(LcrDescriptors.ReadChannelsCommand, default(ReadChannelsRequest), cancellationToken);

    /// <summary>Reads the sensor pairs as each user sees them.</summary>
    public Task<Answer<SensorPairsByUser>> ReadSensorPairsByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<SensorPairsByUser>(LcrDescriptors.ReadSensorPairsCommand, default(ReadSensorPairsRequest), cancellationToken);

    /// <summary>Reads the distances as each user sees them.</summary>
    public Task<Answer<DistancesByUser>> ReadDistancesByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<DistancesByUser>(LcrDescriptors.ReadDistancesCommand, default(ReadDistancesRequest), cancellationToken);

    /// <summary>Reads the widths as each user sees them.</summary>
    public Task<Answer<WidthsByUser>> ReadWidthsByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<WidthsByUser>(LcrDescriptors.ReadWidthsCommand, default(ReadWidthsRequest), cancellationToken);

    /// <summary>Reads every user's status.</summary>
    public Task<Answer<StatusByUser>> ReadStatusByUserAsync(CancellationToken cancellationToken = default) =>
        ByUserAsync<StatusByUser>(LcrDescriptors.ReadStatusCommand, default(ReadStatusRequest), cancellationToken);

    /// <summary>Reads every user's configuration for any command that allows the joker, as words.</summary>
    /// <param name="request">The request of a read, such as <c>new ReadThresholdsRequest()</c>.</param>
    /// <param name="cancellationToken">Abandons the exchange.</param>
    /// <exception cref="ArgumentException">The request is no read that allows the joker.</exception>
    public Task<Answer<OpenAnswerByUser>> ReadByUserAsync(IMessage request, CancellationToken cancellationToken = default)
    {
        CommandDescriptor? command = LcrBehaviour.IdentifyBare(request.Encode());
        if (command is not { Operation: Operation.Read, Right.AllowsJoker: true })
        {
            throw new ArgumentException("The joker is only for reads of a configuration.", nameof(request));
        }

        return ByUserAsync<OpenAnswerByUser>(command, request, cancellationToken);
    }

    private async Task<Answer<T>> ByUserAsync<T>(CommandDescriptor command, IMessage request, CancellationToken cancellationToken)
        where T : IMessage<T>
    {
        ByteString question = IdentifyingChannel.WithParameter(request.Encode(), [LcrProtocol.Everyone]);
        Reply reply = await Channel.ExchangeAsync(question, command, cancellationToken).ConfigureAwait(false);
        return reply.Kind == ReplyKind.Refused ? new Answer<T>(Answer.Refused) : new Answer<T>(Calls.Decode<T>(command, reply.Data));
    }
}
