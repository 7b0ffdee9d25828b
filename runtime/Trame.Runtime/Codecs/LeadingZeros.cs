using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: the zeros that a number in characters has beyond those that it needs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LeadingZeros
{
    /// <summary>How many a field has, given the width that its value is written in without any.</summary>
    public static int In(ReadOnlySpan<byte> field, int usualWidth) => Math.Max(field.Length - usualWidth, 0);

    /// <summary>Puts them into the number that was written from <paramref name="start"/>, after its sign, and gives its new end.</summary>
    public static int Insert(Span<byte> destination, int start, int end, int zeros)
    {
        int first = char.IsAsciiDigit((char)destination[start]) ? start : start + 1;
        destination[first..end].CopyTo(destination[(first + zeros)..]);
        destination.Slice(first, zeros).Fill((byte)'0');
        return end + zeros;
    }
}
