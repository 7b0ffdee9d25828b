using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Deliveries;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Cases;

/// <summary>The unhappy paths of a spec's delivery, for a device.</summary>
/// <param name="spec">The protocol.</param>
/// <param name="probe">The request that they send.</param>
/// <param name="requests">Every request, the most harmless first, for the cases that need a long one or an answer.</param>
internal sealed class DeliveryCases(ConfiguredProtocol spec, SampleRequest probe, List<SampleRequest> requests)
{
    /// <summary>Enough for numbers to wrap, and short enough for a slow line.</summary>
    private const int MostBlocks = 18;

    private readonly DeliveryRules? _rules = DeliveryRules.OfHost(spec.Settings, new ChannelOptions(), line: default);

    public IEnumerable<DerivedCase> All() =>
        _rules is { Outgoing: { } blocks } rules && PartsOf(probe, blocks) is { } parts
            ? [.. OfRequest(rules, blocks, parts), .. OfLongRequest(rules, blocks), .. OfAnswer(rules, blocks)]
            : [];

    private static List<ByteString>? PartsOf(SampleRequest request, Blocks blocks)
    {
        try
        {
            return blocks.Split(request.Value.Encode());
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            return null;
        }
    }

    private static DerivedCase Case(
        DeliveryRules rules,
        SampleRequest request,
        string name,
        string rule,
        Phrase title,
        Func<HandDelivery, IHostSession, Task> steps
    )
    {
        string clause = rules.Delivery.ClauseOf(rule) ?? request.Command.Clause;
        return new DerivedCase(request.Command, $"delivery.{name}", title, RunAsync) { Clause = clause };

        async Task RunAsync(IHostSession session)
        {
            await request.PrepareAsync(session).ConfigureAwait(false);
            if (request.Command.Effect != Effect.Read)
            {
                session.Changed(Remarks.ChangedByCommand.With(request.Command.Name));
            }

            var hand = new HandDelivery(
                session,
                rules,
                rules.Outgoing ?? throw new InvalidOperationException("No blocks."),
                new Citation(clause)
            );
            await hand.BidAsync().ConfigureAwait(false);
            await steps(hand, session).ConfigureAwait(false);
        }
    }

    /// <summary>The device has the message once and whole only if its answer is one that the command returns.</summary>
    private async Task FinishAsync(HandDelivery hand, IHostSession session, SampleRequest request)
    {
        CommandDescriptor command = request.Command;
        if (await hand.FinishAsync(command).ConfigureAwait(false) is not { } answer || command.IsLenient)
        {
            return;
        }

        bool isReply = command.IsRepliedBy(answer);
        if (!isReply && spec.Protocol.Unasked.Any(type => type.Reads(answer.Span)))
        {
            throw CaseEndedException.Inconclusive(Reasons.EventBeforeAnswer.With());
        }

        Fault? misfit = isReply
            ? command.Misfit(request.Value.Encode(), answer)
            : Reasons.NoOutcome.With(Phrases.Answer, Phrases.OtherBytes);
        if (misfit is not null)
        {
            session.Fail(hand.Under(""), misfit);
        }
    }

    private IEnumerable<DerivedCase> OfRequest(DeliveryRules rules, Blocks blocks, List<ByteString> parts)
    {
        bool isOneBlock = parts.Count == 1;
        if (rules.Bid.Exists && rules.Release.Exists)
        {
            yield return Case(rules, probe, "bid", "bid", Titles.Bid, BidAgainAsync);
        }

        if (blocks.Frame.Traits.HasChecksum)
        {
            yield return Case(rules, probe, "wrong_checksum", "nak", Titles.DamagedBlock, (hand, session) =>
                DamageAsync(hand, session, times: 1)
            );
        }

        // With two sendings, the case above has reached the last.
        if (blocks.Frame.Traits.HasChecksum && rules.Delivery.Sendings > 2)
        {
            yield return Case(rules, probe, "last_sending", "sendings", Titles.LastSending, (hand, session) =>
                DamageAsync(hand, session, rules.Delivery.Sendings - 1)
            );
        }

        // Numbers that run on may start anywhere, and of two, the wrong one is a repeat.
        if (blocks.Number is { } number && number.Max - number.Min > 1 && (rules.Delivery.First is not null || !isOneBlock))
        {
            yield return Case(rules, probe, "wrong_number", "number", Titles.WrongNumber, MisnumberAsync);
        }

        // A repeat would cross an answer that comes at once, and without a bid it would be a new message.
        bool mayRepeatLast = rules.Bid.Exists
            ? probe.Command.IsOnlyAcknowledged || !rules.SharesTransfer
            : probe.Command.IsOnlyAcknowledged && rules.Delivery.First is null;
        if (blocks.Number is not null && (mayRepeatLast || !isOneBlock))
        {
            yield return Case(rules, probe, "repeated_block", "number", Titles.RepeatedBlock, (hand, session) =>
                RepeatAsync(hand, session, probe, parts)
            );
        }

        async Task BidAgainAsync(HandDelivery hand, IHostSession session)
        {
            await hand.ReleaseAsync().ConfigureAwait(false);
            await hand.BidAsync().ConfigureAwait(false);
            await hand.ReleaseAsync().ConfigureAwait(false);
        }

        async Task DamageAsync(HandDelivery hand, IHostSession session, int times)
        {
            byte[] block = hand.Next(parts[0], isOneBlock);
            await hand.SendDamagedAsync(block, times).ConfigureAwait(false);
            await hand.SendAsync(block, times > 1 ? "sendings" : "nak").ConfigureAwait(false);
            await hand.SendRestAsync(parts, first: 1).ConfigureAwait(false);
            await FinishAsync(hand, session, probe).ConfigureAwait(false);
        }

        async Task MisnumberAsync(HandDelivery hand, IHostSession session)
        {
            int wrong = rules.Delivery.First is null ? 1 : 0;
            if (wrong > 0)
            {
                await hand.SendAsync(hand.Next(parts[0], isLast: false)).ConfigureAwait(false);
            }

            bool isLast = wrong == parts.Count - 1;
            byte[] block = hand.Next(parts[wrong], isLast);
            await hand.SendRefusedAsync(hand.Misnumbered(parts[wrong], isLast), "number").ConfigureAwait(false);
            await hand.SendAsync(block, "number").ConfigureAwait(false);
            await hand.SendRestAsync(parts, wrong + 1).ConfigureAwait(false);
            await FinishAsync(hand, session, probe).ConfigureAwait(false);
        }
    }

    private async Task RepeatAsync(HandDelivery hand, IHostSession session, SampleRequest request, List<ByteString> parts)
    {
        byte[] block = hand.Next(parts[0], isLast: parts.Count == 1);
        await hand.SendAsync(block).ConfigureAwait(false);
        await hand.SendAsync(block, "number").ConfigureAwait(false);
        await hand.SendRestAsync(parts, first: 1).ConfigureAwait(false);
        await FinishAsync(hand, session, request).ConfigureAwait(false);
    }

    private IEnumerable<DerivedCase> OfLongRequest(DeliveryRules rules, Blocks blocks)
    {
        IEnumerable<SampleRequest> lengthened = requests.Select(request => Lengthened(request, blocks));
        if (
            lengthened.FirstOrDefault(request => PartsOf(request, blocks)?.Count > 1) is not { } longest
            || PartsOf(longest, blocks) is not { } parts
        )
        {
            yield break;
        }

        yield return Case(rules, longest, "long_message", "more", Titles.LongMessage.With(parts.Count), SendWholeAsync) with
        {
            IsMadeUp = true,
        };
        if (blocks.Frame.Traits.HasChecksum)
        {
            yield return Case(rules, longest, "damaged_part", "nak", Titles.DamagedPart, DamageAsync) with
            {
                IsMadeUp = true,
            };
        }

        if (rules.Release.Exists)
        {
            yield return Case(rules, longest, "released_message", "release", Titles.ReleasedMessage, BreakOffAsync) with
            {
                IsMadeUp = true,
            };
        }

        async Task SendWholeAsync(HandDelivery hand, IHostSession session)
        {
            await hand.SendRestAsync(parts, first: 0, "more").ConfigureAwait(false);
            await FinishAsync(hand, session, longest).ConfigureAwait(false);
        }

        async Task DamageAsync(HandDelivery hand, IHostSession session)
        {
            byte[] block = hand.Next(parts[0], isLast: false);
            await hand.SendDamagedAsync(block, times: 1).ConfigureAwait(false);
            await hand.SendAsync(block, "more").ConfigureAwait(false);
            await hand.SendRestAsync(parts, first: 1, "more").ConfigureAwait(false);
            await FinishAsync(hand, session, longest).ConfigureAwait(false);
        }

        async Task BreakOffAsync(HandDelivery hand, IHostSession session)
        {
            await hand.SendAsync(hand.Next(parts[0], isLast: false), "more").ConfigureAwait(false);
            await hand.ReleaseAsync().ConfigureAwait(false);
            await hand.BidAsync().ConfigureAwait(false);
            await hand.SendAsync(hand.Next(parts[0], isLast: false), "release").ConfigureAwait(false);
            await hand.SendRestAsync(parts, first: 1, "more").ConfigureAwait(false);
            await FinishAsync(hand, session, longest).ConfigureAwait(false);
        }
    }

    /// <summary>The request with its longest text as long as it may be, up to some blocks.</summary>
    private SampleRequest Lengthened(SampleRequest request, Blocks blocks)
    {
        IEnumerable<FieldDescriptor> texts = Variations
            .Bounded(request.Value)
            .Where(field => field.Kind is FieldKind.Text or FieldKind.Bytes);
        if (
            texts.Where(field => !field.IsSecret && !spec.Settings.Fills(field.Name)).MaxBy(field => field.Max)
            is not { Max: { } most } longest
        )
        {
            return request;
        }

        int length = (int)Math.Min(most, (decimal)MostBlocks * blocks.Size);
        return request with { Value = request.Value.With(longest.Name, Samples.Filled(longest, length)) };
    }

    private IEnumerable<DerivedCase> OfAnswer(DeliveryRules rules, Blocks blocks)
    {
        SampleRequest? asking = requests.Find(request => !request.Command.IsOnlyAcknowledged && request.Command.Until is null);
        if (asking is null || !rules.Acknowledges || !rules.Nak.Exists || PartsOf(asking, blocks) is not { } parts)
        {
            yield break;
        }

        yield return Case(rules, asking, "answer_resent", "sendings", Titles.AnswerResent, RefuseAllAsync);

        async Task RefuseAllAsync(HandDelivery hand, IHostSession session)
        {
            await hand.SendRestAsync(parts, first: 0).ConfigureAwait(false);
            MessageValue first = await hand.FirstBlockAsync(asking.Command).ConfigureAwait(false);

            // "At most" lets a device give up sooner, but not at the first NAK.
            int sendings = 1;
            while (await hand.RefuseAsync(mayGiveUp: sendings > 1 || rules.Delivery.Sendings == 1).ConfigureAwait(false) is { } again)
            {
                sendings++;
                if (!ScriptValues.AreEqual(first, again))
                {
                    session.Fail(hand.Under("nak"), Reasons.OtherBlockResent.With(Phrases.OtherBytes));
                }

                if (sendings > rules.Delivery.Sendings)
                {
                    session.Fail(hand.Under("sendings"), Reasons.TooManySendings.With(rules.Delivery.Sendings));
                }
            }

            // A device may keep its answer, and offer it again in a new transfer.
            await session.DrainAsync().ConfigureAwait(false);
        }
    }
}
