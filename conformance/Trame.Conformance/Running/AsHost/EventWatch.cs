using Trame.Commands;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Deliveries;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Hears a device's events for one case: during an exchange, between two, and while a step awaits one.</summary>
internal sealed class EventWatch(HostSession session)
{
    /// <summary>On a virtual clock no time passes while bytes come, so the reads are counted too.</summary>
    private const int MostReads = 100_000;

    /// <summary>Keeps an event that a procedure has read.</summary>
    /// <returns>Why the device should not have sent it, or null.</returns>
    public Fault? Hear(MessageValue message)
    {
        session.Stray.NoteUnasked(message);
        return session.Openings.MayCome(message.Type) ? null : Reasons.StreamNotStarted.With(message.Type.Name);
    }

    public async Task<Matched> MatchAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan time)
    {
        Matched? matched = await ListenAsync(time, where, () => session.Stray.Events.Take(patterns)).ConfigureAwait(false);
        int silence = patterns.ToList().IndexOf(OutcomePattern.Silence);
        if (matched is null && silence < 0)
        {
            throw CaseEndedException.Failed(where, Reasons.Silence.With(Pattern.Describe(patterns)));
        }

        return matched ?? new Matched(silence, OutcomePattern.Silence.Word);
    }

    /// <summary>Lets some time pass, in which only events may come.</summary>
    public Task PassAsync(TimeSpan time, Citation where) => ListenAsync(time, where, () => null);

    /// <summary>Under a delivery, takes the transfer that the input begins, if the spec lets a device begin one.</summary>
    public async Task TakeTransferAsync()
    {
        Fault? fault = null;
        var options = new ChannelOptions
        {
            OnEvent = message => fault = Hear(message) ?? fault,
            OnDeviation = deviation => fault ??= deviation.Fault,
            OnMisfit = _ => fault ??= Reasons.StrayBytes.With(Phrases.SomePacket),
        };
        if (
            session.Bench.Protocol.Unasked.Count == 0
            || !BeginsTransfer(DeliveryRules.OfHost(session.Settings, options, session.Link.Line))
        )
        {
            return;
        }

        var channel = new FrameChannel(session.Link, session.Settings, options);
        await channel.ListenAsync(TimeSpan.Zero, arrival: default, session.CancellationToken).ConfigureAwait(false);
        if (fault is not null && !session.IsTolerant)
        {
            throw CaseEndedException.Failed(new Citation(fault.Place.Clause ?? session.Clause), fault);
        }
    }

    private bool BeginsTransfer(DeliveryRules? rules)
    {
        ReadOnlySpan<byte> input = session.Link.Pending.Span;
        if (rules is null || input.IsEmpty)
        {
            return false;
        }

        bool isBidFor = rules.Bid.Exists && rules.Acknowledges;
        return isBidFor ? rules.Bid.LengthIn(input) > 0 || rules.Bid.MayBeComing(input) : rules.StartsBlock(input);
    }

    private async Task<Matched?> ListenAsync(TimeSpan time, Citation where, Func<Matched?> take)
    {
        Deadline due = session.Link.DeadlineIn(time);
        for (int reads = 0; reads < MostReads; reads++)
        {
            await session.RequireQuietAsync(where).ConfigureAwait(false);
            Matched? matched = take();
            if (matched is not null || due.IsDue)
            {
                return matched;
            }

            await session.FetchAsync(due.Remaining.GetValueOrDefault()).ConfigureAwait(false);
        }

        return null;
    }
}
