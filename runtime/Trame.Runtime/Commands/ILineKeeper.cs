namespace Trame.Commands;

/// <summary>Hears a line between two exchanges, and says how long the next one must wait.</summary>
internal interface ILineKeeper
{
    /// <summary>How long to listen before asking again. Zero lets the next exchange start.</summary>
    TimeSpan HoldFor();

    /// <summary>Takes what a read gave, which is nothing when its time ran out.</summary>
    void Hear(ReadOnlySpan<byte> bytes, bool isDatagram);
}
