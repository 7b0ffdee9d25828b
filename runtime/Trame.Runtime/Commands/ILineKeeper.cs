using System.Buffers;

namespace Trame.Commands;

/// <summary>Hears a line between two exchanges, and says how long the next one must wait.</summary>
internal interface ILineKeeper
{
    /// <summary>How long until a silence means something to it, or null if none does.</summary>
    TimeSpan? WakeIn => null;

    /// <summary>How long to listen before asking again. Zero lets the next exchange start.</summary>
    TimeSpan HoldFor();

    /// <summary>Takes what a read gave, which is nothing when its time ran out, and writes what must be sent.</summary>
    void Hear(ReadOnlySpan<byte> bytes, bool isDatagram, IBufferWriter<byte> output);
}
