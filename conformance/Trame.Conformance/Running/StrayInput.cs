using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Deals with the input that no step of a case has taken: fill, what a device may say unasked, and all else.</summary>
internal sealed class StrayInput(Session session)
{
    private const int LongestDrainInTimeouts = 10;
    private const int MostReads = 4096;

    private readonly TappedLink _link = session.Link;
    private readonly FrameBuffer _input = session.Link.Pending;

    public Chatter Chatter => field ??= new(session.Bench.Suite.Protocol, session.Bench.Suite.Settings);

    /// <summary>How long the answer to an abandoned command may still take, where that is more than a time-out.</summary>
    public TimeSpan? LateAnswer { get; set; }

    /// <summary>Drops the fill at the start of the input, and gives how much there was.</summary>
    public int SkipFill()
    {
        int fill = _input.Span.IndexOfAnyExcept(session.Settings.Protocol.Fill.Span) is >= 0 and var first ? first : _input.Length;
        _input.Skip(fill);
        return fill;
    }

    public void NoteUnasked(TypeDescriptor type) => session.Note($"the device sent {type.Name} unasked");

    /// <summary>Whether the device has sent anything that nobody took, and that its spec does not let it send unasked.</summary>
    public async Task<bool> HasAnyAsync()
    {
        await _link.FetchAsync(TimeSpan.Zero, session.CancellationToken).ConfigureAwait(false);
        return await IsLeftOverAsync().ConfigureAwait(false);
    }

    /// <summary>Drops input until nothing but unasked frames has come for a time-out. A device that never stops is given up on.</summary>
    public async Task DrainAsync()
    {
        TimeSpan timeout = session.Bench.Timeout;
        TimeSpan firstWait = LateAnswer > timeout ? LateAnswer.Value : timeout;
        Deadline quiet = _link.DeadlineIn(firstWait);
        Deadline limit = _link.DeadlineIn(firstWait + (timeout * (LongestDrainInTimeouts - 1)));
        LateAnswer = null;
        for (int reads = 0; reads < MostReads && !limit.IsDue && !quiet.IsDue && await FetchAsync(quiet).ConfigureAwait(false); reads++)
        {
            if (DropJunk())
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
        if (await IsLeftOverAsync().ConfigureAwait(false))
        {
            _input.Clear();
        }
    }

    /// <summary>A frame under way is heard out. The next one need not be, since a device may never stop.</summary>
    private async Task<bool> IsLeftOverAsync()
    {
        PassUnasked();
        while (
            Chatter.MayBeComing(_input.Span)
            && await _link.FetchAsync(session.Bench.Timeout, session.CancellationToken).ConfigureAwait(false)
        )
        {
            if (PassUnasked() && Chatter.MayBeComing(_input.Span))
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
        for (SkipFill(); Chatter.At(_input.Span) is var (frame, type); SkipFill())
        {
            NoteUnasked(type);
            _input.Skip(frame.Length);
            hasPassed = true;
        }

        return hasPassed;
    }

    /// <returns>Whether anything came but unasked frames.</returns>
    private bool DropJunk()
    {
        bool hasJunk = session.Bench.Suite.Protocol.Unasked.Count == 0 && !_input.IsEmpty;
        for (PassUnasked(); !_input.IsEmpty && !Chatter.MayBeComing(_input.Span); PassUnasked())
        {
            _input.Skip(1);
            hasJunk = true;
        }

        return hasJunk;
    }

    private async Task<bool> FetchAsync(Deadline deadline)
    {
        try
        {
            return await _link.FetchAsync(deadline.Remaining.GetValueOrDefault(), session.CancellationToken).ConfigureAwait(false);
        }
        catch (ParityException)
        {
            // It is being dropped anyway.
            return true;
        }
    }
}
