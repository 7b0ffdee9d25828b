namespace Trame.Descriptors;

/// <summary>Of two types that both read some bytes, tells the one that says more about them from the one that takes anything.</summary>
internal static class Strictness
{
    private const int BytesTried = 32;

    /// <summary>How many small changes to the bytes the type refuses.</summary>
    public static int Of(TypeDescriptor type, ReadOnlySpan<byte> bytes)
    {
        byte[] changed = bytes.ToArray();
        int refused = 0;
        for (int at = 0; at < Math.Min(bytes.Length, BytesTried); at++)
        {
            foreach (int step in (ReadOnlySpan<int>)[-1, 1])
            {
                changed[at] = unchecked((byte)(bytes[at] + step));
                refused += type.Reads(changed) ? 0 : 1;
            }

            changed[at] = bytes[at];
        }

        return refused;
    }

    /// <summary>The strictest of the types that read the bytes whole, or of equals the first. Null when none does.</summary>
    public static TypeDescriptor? Best(IEnumerable<TypeDescriptor> types, ByteString bytes)
    {
        List<TypeDescriptor> readers = [.. types.Where(type => type.Reads(bytes.Span))];
        return readers.Count > 1 ? readers.MaxBy(type => Of(type, bytes.Span)) : readers.FirstOrDefault();
    }
}
