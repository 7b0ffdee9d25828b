using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: fixed bytes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Literals
{
    /// <summary>Steps over one byte if it is the expected one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, byte expected)
    {
        if ((uint)at < (uint)source.Length && source[at] == expected)
        {
            at++;
            return true;
        }

        return false;
    }

    /// <summary>Steps over the expected bytes. When they are not there, leaves <paramref name="at"/> on the first that differs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, ReadOnlySpan<byte> expected)
    {
        bool found = source[at..].StartsWith(expected);
        at += found ? expected.Length : source[at..].CommonPrefixLength(expected);
        return found;
    }

    /// <summary>Steps over the expected bytes if they are there, and otherwise stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Skip(ReadOnlySpan<byte> source, ref int at, ReadOnlySpan<byte> expected)
    {
        bool found = source[at..].StartsWith(expected);
        at += found ? expected.Length : 0;
        return found;
    }

    /// <summary>
    /// Tries one of several spellings, the longest first. While more input could still complete one, fails at the end of the input.
    /// </summary>
    public static bool Choose(ReadOnlySpan<byte> source, ref int at, bool isFinal, ReadOnlySpan<byte> spelling)
    {
        ReadOnlySpan<byte> rest = source[at..];
        if (!isFinal && CouldBecome(rest, spelling))
        {
            at = source.Length;
            return false;
        }

        return Skip(source, ref at, spelling);
    }

    /// <summary>Writes a byte, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, byte value)
    {
        destination[at] = value;
        return at + 1;
    }

    /// <summary>Writes bytes, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(destination[at..]);
        return at + bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CouldBecome(ReadOnlySpan<byte> rest, ReadOnlySpan<byte> spelling) =>
        rest.IsEmpty || (rest.Length < spelling.Length && spelling.StartsWith(rest));
}
