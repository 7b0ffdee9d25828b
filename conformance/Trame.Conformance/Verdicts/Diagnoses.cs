using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The catalogue of what a device can be seen to do instead. Each is a whole sentence. An id never changes.</summary>
internal static class Diagnoses
{
    public static readonly FaultCode Echo = new(
        "diagnosis.echo",
        "What is sent comes back as an echo. If the adapter does that, add echo=on to the endpoint."
    );
    public static readonly FaultCode EvenParity = new(
        "diagnosis.even_parity",
        "Bit 7 of its bytes carries even parity. If the line is 7E1, give format=7E1 or parity=even in the endpoint."
    );
    public static readonly FaultCode OddParity = new(
        "diagnosis.odd_parity",
        "Bit 7 of its bytes carries odd parity. If the line is 7O1, give format=7O1 or parity=odd in the endpoint."
    );
    public static readonly FaultCode OtherAddress = new("diagnosis.other_address", "It answers with {0} = {1} when it is asked with {2}.");

    public static readonly FaultCode NoChecksum = new("diagnosis.checksum.none", "It sends no checksum.");
    public static readonly FaultCode SwappedChecksum = new(
        "diagnosis.checksum.swapped",
        "It sends the two halves of its checksum in the wrong order."
    );
    public static readonly FaultCode ChecksumForm = new("diagnosis.checksum.form", "It writes its checksum as {0}, and not as {1}.");
    public static readonly FaultCode ChecksumMethod = new("diagnosis.checksum.method", "Its checksum is {0} of the bytes, and not {1}.");
    public static readonly FaultCode ChecksumRange = new("diagnosis.checksum.range", "Its checksum {0}.");

    // How a checksum is written.
    public static readonly Phrase RawBytes = new("diagnosis.form.raw", "raw binary");
    public static readonly Phrase UpperHex = new("diagnosis.form.hex", "hexadecimal digits");
    public static readonly Phrase LowerHex = new("diagnosis.form.lower_hex", "lower-case hexadecimal digits");
    public static readonly Phrase Nibbles = new("diagnosis.form.nibbles", "0x30 plus each nibble");
    public static readonly Phrase DecimalDigits = new("diagnosis.form.decimal", "decimal digits");

    // How it is computed.
    public static readonly Phrase Xor = new("diagnosis.method.xor", "the XOR");
    public static readonly Phrase Sum = new("diagnosis.method.sum", "the sum");
    public static readonly Phrase NegatedSum = new("diagnosis.method.negated_sum", "the negated sum");
    public static readonly Phrase InvertedSum = new("diagnosis.method.inverted_sum", "the inverted sum");
    public static readonly Phrase InvertedXor = new("diagnosis.method.inverted_xor", "the inverted XOR");

    // What it covers.
    public static readonly Phrase LeavesOutFirst = new("diagnosis.range.without_first", "leaves out the first byte, {0}");
    public static readonly Phrase LeavesOutLast = new("diagnosis.range.without_last", "leaves out the last byte, {0}");
    public static readonly Phrase TakesInFirst = new("diagnosis.range.with_first", "also covers the byte before its range, {0}");
    public static readonly Phrase TakesInLast = new("diagnosis.range.with_last", "also covers the byte after its range, {0}");
    public static readonly Phrase AndAlso = new("diagnosis.range.both", "{0}, and {1}");
}
