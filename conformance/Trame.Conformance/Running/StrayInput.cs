using Trame.Commands;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Deals with the input that no step of a case has taken: fill, what may be said unasked, and all else.</summary>
internal sealed class StrayInput(Session session, Chatter chatter)
{
    private const int LongestDrainInTimeouts = 10;

    /// <summary>On a virtual clock no time passes while bytes come, so the reads are counted too.</summary>
    private const int MostReads = 4096;

    private readonly TappedLink _link = session.Link;
    private readonly FrameBuffer _input = session.Link.Pending;

    public Chatter Chatter => chatter;

    public HeardEvents Events { get; } = new();

    /// <summary>How long the answer to an abandoned exchange may still take, where that is more than a time-out.</summary>
    public TimeSpan? LateAnswer { get; set; }

    /// <summary>Drops the fill at the start of the input, and gives how much there was.</summary>
    public int SkipFill()
    {
        int firstOther = _input.Span.IndexOfAnyExcept(session.Settings.Protocol.Fill.Span);
        int fill = firstOther < 0 ? _input.Length : firstOther;
        _input.Skip(fill);
        return fill;
    }

    public void NoteUnasked(MessageValue? message)
    {
        if (message is null)
        {
            return;
        }

        Events.Add(message);
        if (!DeviceOutput.Of(session.Settings.Protocol).Streamed.Contains(message.Type))
        {
            session.Note(Remarks.SentUnasked.With(message.Type.Name));
        }
    }

    /// <summary>Whether anything has come that nobody took, and that the spec does not let be sent unasked.</summary>
    public async Task<bool> HasAnyAsync()
    {
        await session.FetchAsync(TimeSpan.Zero).ConfigureAwait(false);
        return await IsLeftOverAsync().ConfigureAwait(false);
    }

    /// <summary>Drops input until nothing but unasked frames has come for a time-out. A party that never stops is given up on.</summary>
    public async Task DrainAsync()
    {
        TimeSpan timeout = session.Bench.Timeout;
        TimeSpan firstWait = LateAnswer > timeout ? LateAnswer.Value : timeout;
        Deadline quiet = _link.DeadlineIn(firstWait);
        Deadline limit = _link.DeadlineIn(firstWait + (timeout * (LongestDrainInTimeouts - 1)));
        LateAnswer = null;
        for (int reads = 0; reads < MostReads && !limit.IsDue && !quiet.IsDue; reads++)
        {
            bool hasCome = await FetchJunkAsync(quiet).ConfigureAwait(false);
            if (!hasCome)
            {
                break;
            }

            bool hadJunk = DropJunk();
            if (hadJunk)
            {
                quiet = _link.DeadlineIn(timeout);
            }
        }

        await ClearAsync().ConfigureAwait(false);
    }

    /// <summary>Drops what has come, but does not cut an unasked frame in two.</summary>
    public async Task ClearAsync()
    {
        DropJunk();
        bool isLeftOver = await IsLeftOverAsync().ConfigureAwait(false);
        if (isLeftOver)
        {
            _input.Clear();
        }
    }

    /// <summary>A frame under way is heard out. The next one need not be, since the other party may never stop.</summary>
    private async Task<bool> IsLeftOverAsync()
    {
        PassUnasked();
        await session.TakeTransferAsync().ConfigureAwait(false);
        while (chatter.MayBeComing(_input.Span))
        {
            bool hasCome = await session.FetchAsync(session.Bench.Timeout).ConfigureAwait(false);
            if (!hasCome)
            {
                break;
            }

            bool hasPassed = PassUnasked();
            if (hasPassed && chatter.MayBeComing(_input.Span))
            {
                return false;
            }
        }

        return !_input.IsEmpty;
    }

    /// <returns>Whether there was a frame to pass.</returns>
    private bool PassUnasked()
    {
        bool hasPassed = false;
        SkipFill();
        while (chatter.At(_input.Span) is { } unasked)
        {
            NoteUnasked(unasked.Event);
            _input.Skip(unasked.Length);
            SkipFill();
            hasPassed = true;
        }

        return hasPassed;
    }

    /// <returns>Whether anything came but unasked frames.</returns>
    private bool DropJunk()
    {
        // From a party that says nothing unasked, even fill shows that the line is not at rest.
        bool hasJunk = !chatter.IsDeclared && !_input.IsEmpty;
        PassUnasked();
        while (!_input.IsEmpty && !chatter.MayBeComing(_input.Span))
        {
            _input.Skip(1);
            PassUnasked();
            hasJunk = true;
        }

        return hasJunk;
    }

    private async Task<bool> FetchJunkAsync(Deadline deadline)
    {
        try
        {
            return await session.FetchAsync(deadline.Remaining.GetValueOrDefault()).ConfigureAwait(false);
        }
        catch (ParityException)
        {
            // It is being dropped anyway.
            return true;
        }
    }
}
