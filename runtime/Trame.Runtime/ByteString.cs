using System.Runtime.CompilerServices;
using System.Text;
using Trame.Text;

namespace Trame;

/// <summary>Immutable bytes, equal by content. The default value is empty.</summary>
[CollectionBuilder(typeof(ByteString), nameof(Create))]
public readonly struct ByteString(ReadOnlySpan<byte> bytes) : IEquatable<ByteString>
{
    private readonly byte[]? _bytes = bytes.ToArray();

    /// <summary>The bytes.</summary>
    public ReadOnlySpan<byte> Span => _bytes;

    /// <summary>The bytes, for asynchronous code.</summary>
    public ReadOnlyMemory<byte> Memory => _bytes;

    /// <summary>How many bytes there are.</summary>
    public int Length => Span.Length;

    /// <summary>Copies an array.</summary>
    public static implicit operator ByteString(byte[]? bytes) => new(bytes);

    /// <summary>Compares contents.</summary>
    public static bool operator ==(ByteString left, ByteString right) => left.Equals(right);

    /// <summary>Compares contents.</summary>
    public static bool operator !=(ByteString left, ByteString right) => !left.Equals(right);

    /// <summary>Copies some bytes. It is what a collection expression calls.</summary>
    public static ByteString Create(ReadOnlySpan<byte> bytes) => new(bytes);

    /// <summary>Takes one byte for each character.</summary>
    /// <exception cref="ArgumentException">A character is above U+00FF.</exception>
    public static ByteString FromText(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange('\0', '\u00FF'))
        {
            throw new ArgumentException("The text has a character that does not fit in a byte.", nameof(text));
        }

        return Encoding.Latin1.GetBytes(text);
    }

    // It is no IEnumerable, so that serializers and test libraries go on treating it as one value.

    /// <summary>Goes through the bytes.</summary>
    public ReadOnlySpan<byte>.Enumerator GetEnumerator() => Span.GetEnumerator();

    /// <summary>Gives one character for each byte, control characters included.</summary>
    public string ToText() => Encoding.Latin1.GetString(Span);

    /// <inheritdoc/>
    public bool Equals(ByteString other) => Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ByteString other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(Span);
        return hash.ToHashCode();
    }

    /// <summary>The bytes in <see cref="Notation"/>.</summary>
    public override string ToString() => Notation.Format(Span);
}
