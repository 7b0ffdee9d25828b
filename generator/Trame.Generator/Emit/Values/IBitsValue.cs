namespace Trame.Generator.Emit.Values;

/// <summary>A value that can also stand in some bits of a number.</summary>
internal interface IBitsValue
{
    /// <summary>Converts bits, held in a ulong that was read at <paramref name="start"/>, into a new local.</summary>
    void FromBits(DecoderWriter decoder, FaultSubject subject, string bits, string start, string target);

    /// <summary>An expression of type ulong, whose high bits the caller masks.</summary>
    string ToBits(string value);
}
