using System.Buffers;
using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: what the quick ways of a codec need, which valid bytes and values take.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Quick
{
    /// <summary>What <see cref="Peek"/> gives for a byte that may still come.</summary>
    public const int NotYet = -1;

    private const int Never = 0x1000;

    /// <summary>The byte at an offset. Past the end of the input, a number that is no byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Peek(ReadOnlySpan<byte> source, int at, bool isFinal)
    {
        if ((uint)at < (uint)source.Length)
        {
            return source[at];
        }
        return isFinal ? Never : NotYet;
    }

    /// <summary>Gives <paramref name="further"/>, unless the byte at <paramref name="end"/> ends a run of the alphabet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Extend(ReadOnlySpan<byte> source, int end, int further, SearchValues<byte>? alphabet)
    {
        if (alphabet is null || (uint)end >= (uint)source.Length)
        {
            return further;
        }
        return alphabet.Contains(source[end]) ? further : end;
    }

    /// <summary>Makes a list of an array that nobody else holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ValueList<T> ListOf<T>(T[] elements) => new(elements);

    /// <summary>The elements of a list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> SpanOf<T>(ValueList<T> list) => list.Span;

    /// <summary>Whether a number is in a set within 64 of <paramref name="lowest"/>, which has bit n modulo 64 for each member n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAmong(int value, int lowest, ulong set) => (uint)(value - lowest) < 64 && (set & (1UL << value)) != 0;

    /// <summary>Reads four digits as two numbers, without passing them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPeekPairs(ReadOnlySpan<byte> source, int at, out int first, out int second)
    {
        bool isThere = source.Length - at >= sizeof(uint);
        uint digits = isThere ? BinaryPrimitives.ReadUInt32LittleEndian(source[at..]) ^ PackedDigits.FourZeros : uint.MaxValue;
        uint pairs = (digits * 10) + (digits >> 8);
        first = (byte)pairs;
        second = (byte)(pairs >> 16);
        return PackedDigits.NonDigits(digits) == 0;
    }
}
