namespace Trame.Links;

/// <summary>What is known of the line behind a link. The default is a line that takes no time and carries any byte.</summary>
public readonly record struct LineProperties
{
    private const int CharactersInPause = 3;

    /// <summary>What a USB adapter or a gateway may add between two characters.</summary>
    private static readonly TimeSpan AdapterDelay = TimeSpan.FromMilliseconds(40);

    /// <summary>Longer than a character at 300 baud, with an adapter's delay.</summary>
    private static readonly TimeSpan PauseAtUnknownSpeed = TimeSpan.FromMilliseconds(100);

    /// <summary>How long one character takes, with its start, parity and stop bits. Zero when the speed is not known.</summary>
    public TimeSpan CharacterTime { get; init; }

    /// <summary>How long the line must have been quiet before anything is sent.</summary>
    public TimeSpan Turnaround { get; init; }

    /// <summary>Whether a character has only seven bits of data.</summary>
    public bool IsSevenBit { get; init; }

    /// <summary>Whether a byte that is written with bit 7 set goes out with wrong parity.</summary>
    public bool HasSoftwareParity { get; init; }

    /// <summary>Whether DTR or RTS was left low, which keeps some devices mute.</summary>
    public bool HasLowModemLines { get; init; }

    /// <summary>Whether a lost link is opened again by the next read or write.</summary>
    public bool Reconnects { get; init; }

    /// <summary>A gap this long shows that the other side has stopped sending.</summary>
    internal TimeSpan Pause => CharacterTime > TimeSpan.Zero ? (CharacterTime * CharactersInPause) + AdapterDelay : PauseAtUnknownSpeed;

    /// <summary>The gap that ends a frame whose spec gives this one. On a slow line, characters are further apart than that.</summary>
    internal TimeSpan SilenceOfAtLeast(TimeSpan declared) => CharacterTime > TimeSpan.Zero && Pause > declared ? Pause : declared;
}
