using Trame.Commands;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Deliveries;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>The steps of a delivery, each taken by hand, so that a case can take one wrongly.</summary>
internal sealed class HandDelivery(IHostSession session, DeliveryRules rules, Blocks blocks, Citation where)
{
    /// <summary>An answer of more blocks than this never ends.</summary>
    private const int MostBlocks = 4096;

    /// <summary>A device that talks more than this before one reply cannot be judged.</summary>
    private const int MostEvents = 64;

    private decimal? _number;
    private bool _isDevicesTurn;

    private DeliveryDescriptor Delivery => rules.Delivery;

    private IReadOnlyList<TypeDescriptor> Events => DeviceOutput.Of(rules.Settings.Protocol).Unasked;

    private List<Pattern> Acks => Spelled(Delivery.Ack);

    private List<Pattern> Naks => Delivery.Nak.Count > 0 ? Spelled(Delivery.Nak) : [OutcomePattern.Silence];

    /// <summary>Takes the line, and so starts the numbers again.</summary>
    public async Task BidAsync()
    {
        _number = null;
        _isDevicesTurn = false;
        for (int bids = 0; rules.Bid.Exists; bids++)
        {
            if (bids == Delivery.Sendings)
            {
                throw CaseEndedException.Inconclusive(Reasons.StayedBusy.With());
            }

            await session.RequireQuietAsync(where).ConfigureAwait(false);
            await session.SendAsync(rules.Bid.Bytes).ConfigureAwait(false);
            List<Pattern> grants = Spelled(Delivery.Ack.Except(Delivery.Release));
            List<Pattern> replies = [.. grants, .. Spelled(Delivery.Nak), new TextPattern(rules.Bid.Bytes.ToText())];
            Matched reply = await session.ExpectAsync(replies, Under("bid")).ConfigureAwait(false);
            if (reply.Index < grants.Count)
            {
                return;
            }

            // The device is busy, or has bid at the same time and goes first.
            await session.ExpectQuietAsync(Delivery.Pause + session.Context.Timeout, where).ConfigureAwait(false);
        }
    }

    /// <summary>The next block, numbered. It is not sent yet.</summary>
    public byte[] Next(ByteString part, bool isLast)
    {
        _number = blocks.NumberAfter(_number, session.Counter);
        return blocks.Wrap(part, _number, isLast);
    }

    /// <summary>The block that <see cref="Next"/> just gave, under a number that is neither its own nor the one before.</summary>
    public byte[] Misnumbered(ByteString part, bool isLast) => blocks.Wrap(part, blocks.Number?.After(_number.GetValueOrDefault()), isLast);

    public async Task SendAsync(byte[] block, string rule = "ack")
    {
        await session.SendAsync(block).ConfigureAwait(false);
        await ExpectReplyAsync(Acks, rule).ConfigureAwait(false);
    }

    public async Task SendRefusedAsync(byte[] block, string rule)
    {
        await session.SendAsync(block).ConfigureAwait(false);
        await ExpectReplyAsync(Naks, rule).ConfigureAwait(false);
    }

    /// <summary>Each time another byte of its checksum is wrong.</summary>
    public async Task SendDamagedAsync(byte[] block, int times)
    {
        for (int turn = 0; turn < times; turn++)
        {
            byte[] spoiled = ChecksumFinder.Spoil(blocks.Frame, block, turn)
                ?? throw CaseEndedException.Broken(Reasons.NoChecksum.With(blocks.Frame.Name));
            await SendRefusedAsync(spoiled, "nak").ConfigureAwait(false);
        }
    }

    /// <summary>Sends the parts of a message from one of them on.</summary>
    public async Task SendRestAsync(List<ByteString> parts, int first, string rule = "ack")
    {
        for (int index = first; index < parts.Count; index++)
        {
            await SendAsync(Next(parts[index], isLast: index == parts.Count - 1), rule).ConfigureAwait(false);
        }
    }

    public Task ReleaseAsync() => rules.Release.Exists ? session.SendAsync(rules.Release.Bytes) : Task.CompletedTask;

    /// <summary>Ends the transfer of a request, and takes its answer if it has one.</summary>
    /// <returns>The answer.</returns>
    public async Task<ByteString?> FinishAsync(CommandDescriptor command)
    {
        if (command.IsOnlyAcknowledged)
        {
            await ReleaseAsync().ConfigureAwait(false);
            return null;
        }

        MessageValue block = await FirstBlockAsync(command).ConfigureAwait(false);
        return await TakeRestAsync(block).ConfigureAwait(false);
    }

    /// <summary>Goes as far as the first block of the answer, which gets no reply yet.</summary>
    public async Task<MessageValue> FirstBlockAsync(CommandDescriptor command)
    {
        if (!rules.SharesTransfer)
        {
            await ReleaseAsync().ConfigureAwait(false);
        }

        for (int steps = 0; steps < MostEvents; steps++)
        {
            List<Pattern> signals = rules.SharesTransfer ? [] : Spelled(Delivery.Release.Concat(rules.Bid.Exists ? [rules.Bid.Bytes] : []));
            List<Pattern> blocksNow = _isDevicesTurn || !rules.Bid.Exists || rules.SharesTransfer ? [AnyBlock()] : [];
            Matched next = await session
                .ExpectAsync([.. signals, .. blocksNow], Under(blocksNow.Count > 0 ? "" : "bid"), command.Timeout)
                .ConfigureAwait(false);
            if (next.Value is not MessageValue block)
            {
                await TakeSignalAsync(signals[next.Index]).ConfigureAwait(false);
            }
            else if (!await TryTakeEventAsync(block, command).ConfigureAwait(false))
            {
                return block;
            }
        }

        throw CaseEndedException.Inconclusive(Reasons.EventBeforeAnswer.With());
    }

    /// <summary>Refuses a block of the device's, and gives what it sends next: a block, or null if it gives up.</summary>
    public async Task<MessageValue?> RefuseAsync(bool mayGiveUp)
    {
        await session.SendAsync(rules.Nak.Bytes).ConfigureAwait(false);
        List<Pattern> ends = mayGiveUp ? [.. Spelled(Delivery.Release), OutcomePattern.Silence] : [];
        Matched next = await session.ExpectAsync([AnyBlock(), .. ends], Under("nak")).ConfigureAwait(false);
        return next.Value as MessageValue;
    }

    public Citation Under(string rule) => where.Under(Delivery.ClauseOf(rule));

    /// <summary>The longest goes first, since a shorter one may be its start.</summary>
    private static List<Pattern> Spelled(IEnumerable<ByteString> spellings) =>
        [.. spellings.OrderByDescending(spelling => spelling.Length).Select(spelling => new TextPattern(spelling.ToText()))];

    private MessagePattern AnyBlock() => new((rules.Incoming ?? blocks).Frame, Fields: []);

    /// <summary>Without a bid, an event may cross our block.</summary>
    private async Task ExpectReplyAsync(List<Pattern> replies, string rule)
    {
        bool mayCross = !rules.Bid.Exists && rules.Incoming is not null && Events.Count > 0;
        List<Pattern> patterns = mayCross ? [.. replies, AnyBlock()] : replies;
        for (int events = 0; events < MostEvents; events++)
        {
            Matched next = await session.ExpectAsync(patterns, Under(rule)).ConfigureAwait(false);
            if (next.Value is not MessageValue block)
            {
                return;
            }

            if (!await TryTakeEventAsync(block, command: null).ConfigureAwait(false))
            {
                session.Fail(Under(rule), Reasons.NoOutcome.With(replies[0].Describe(), Phrases.Answer));
            }
        }

        throw CaseEndedException.Inconclusive(Reasons.EventBeforeAnswer.With());
    }

    /// <summary>Grants the device's bid, or notes its release.</summary>
    private Task TakeSignalAsync(Pattern signal)
    {
        _isDevicesTurn = rules.Bid.Exists && signal == new TextPattern(rules.Bid.Bytes.ToText());
        return _isDevicesTurn ? session.SendAsync(rules.Ack.Bytes) : Task.CompletedTask;
    }

    /// <summary>Acknowledges a block that is a whole event, and no answer to the command.</summary>
    private async Task<bool> TryTakeEventAsync(MessageValue block, CommandDescriptor? command)
    {
        Blocks incoming = rules.Incoming ?? blocks;
        ByteString content = incoming.ContentFor(block).GetValueOrDefault();
        bool isAnswer = command is not null && command.IsRepliedBy(content);
        bool isEvent = incoming.IsLast(block) && !isAnswer && Events.Any(type => type.Reads(content.Span));
        if (isEvent && rules.Acknowledges)
        {
            await session.SendAsync(rules.Ack.Bytes).ConfigureAwait(false);
        }

        return isEvent;
    }

    private async Task<MessageValue> BlockAsync()
    {
        Matched block = await session.ExpectAsync([AnyBlock()], where).ConfigureAwait(false);
        return ScriptValues.Message(block.Value);
    }

    private async Task<ByteString> TakeRestAsync(MessageValue block)
    {
        Blocks incoming = rules.Incoming ?? blocks;
        var answer = new List<byte>();
        for (int count = 0; count < MostBlocks; count++)
        {
            answer.AddRange(incoming.ContentFor(block).GetValueOrDefault().Span);
            if (rules.Acknowledges)
            {
                await session.SendAsync(rules.Ack.Bytes).ConfigureAwait(false);
            }

            if (incoming.IsLast(block))
            {
                break;
            }

            block = await BlockAsync().ConfigureAwait(false);
        }

        await EndAnswerAsync().ConfigureAwait(false);
        return answer.ToArray();
    }

    /// <summary>A transfer of the device's may go on with messages of its own.</summary>
    private async Task EndAnswerAsync()
    {
        if (rules.SharesTransfer)
        {
            await ReleaseAsync().ConfigureAwait(false);
            return;
        }

        for (int count = 0; count < MostBlocks && rules.Release.Exists; count++)
        {
            Matched next = await session.ExpectAsync([.. Spelled(Delivery.Release), AnyBlock()], Under("release")).ConfigureAwait(false);
            if (next.Value is not MessageValue)
            {
                return;
            }

            await session.SendAsync(rules.Ack.Bytes).ConfigureAwait(false);
        }
    }
}
