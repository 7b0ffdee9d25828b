using System.Buffers;

namespace Trame.Devices;

/// <summary>One side of a line as a state machine without I/O: bytes and time go in, bytes come out.</summary>
public interface IProcedure
{
    /// <summary>How long from now until <see cref="Wake"/> is due, or null when only bytes can move the procedure.</summary>
    TimeSpan? WakeIn { get; }

    /// <summary>Takes bytes from the line, split anywhere, and writes what must be sent.</summary>
    void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output);

    /// <summary>Does what is due by now, if anything, and writes what must be sent.</summary>
    void Wake(IBufferWriter<byte> output);

    /// <summary>Says that the bytes just received were a whole datagram, so that no frame continues in the next ones.</summary>
    void EndOfDatagram() { }
}
