namespace Trame.Framing;

/// <summary>Where a reader's bytes come from.</summary>
internal interface IFeed
{
    /// <summary>Waits for bytes and appends a bounded number of them. Gives false when they were the last.</summary>
    ValueTask<bool> FeedAsync<T>(FrameScanner<T> scanner, CancellationToken cancellationToken);

    /// <summary>Where the source knows that it appended a damaged character, if it can know.</summary>
    DamagedCharacters? Damage => null;
}
