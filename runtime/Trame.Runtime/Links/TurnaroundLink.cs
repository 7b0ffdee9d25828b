namespace Trame.Links;

/// <summary>Holds each write until some time after the last bytes that were read, for a peer that is deaf after it has spoken.</summary>
internal sealed class TurnaroundLink(ILink line, TimeSpan turnaround) : LinkWrapper(line)
{
    private const long Never = long.MinValue;

    private long _lastHeard = Never;

    public override LineProperties Line => Inner.Line with { Turnaround = turnaround };

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        try
        {
            int count = await Inner.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
            if (count > 0)
            {
                NoteHeard();
            }

            return count;
        }
        catch (ParityException)
        {
            NoteHeard();
            throw;
        }
    }

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        // A read that is under way may hear more while we wait.
        long start = Time.GetTimestamp();
        for (TimeSpan left = QuietStillOwed(); left > TimeSpan.Zero; left = QuietStillOwed())
        {
            if (Time.GetElapsedTime(start) > turnaround + Waiting.WriteLimit)
            {
                throw new LinkException("Nothing was sent: the line is never quiet for the whole 'turnaround'.") { IsPassing = true };
            }

            await Time.PassAsync(left, cancellationToken).ConfigureAwait(false);
        }

        await Inner.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
    }

    private void NoteHeard() => Volatile.Write(ref _lastHeard, Time.GetTimestamp());

    private TimeSpan QuietStillOwed()
    {
        long lastHeard = Volatile.Read(ref _lastHeard);
        return lastHeard == Never ? TimeSpan.Zero : turnaround - Time.GetElapsedTime(lastHeard);
    }
}
