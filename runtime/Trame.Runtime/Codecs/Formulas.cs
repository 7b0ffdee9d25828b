using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>
/// For generated code: the functions of formulas. The kit runs scenarios on these too, so both mean the same.
/// An absent value is null. A function of one has no value, and a test of one is false.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Formulas
{
    /// <summary>A little under the largest decimal.</summary>
    private const double LargestReal = 1e28;

    /// <summary>A number without its sign.</summary>
    public static decimal? Abs(decimal? value) => value < 0 ? -value : value;

    /// <summary>The bits that two whole numbers share, in two's complement.</summary>
    public static decimal? And(decimal? left, decimal? right) => left is { } a && right is { } b ? (decimal)((Int128)a & (Int128)b) : null;

    /// <summary>Rounds to 0 to 28 decimals, halves away from zero.</summary>
    public static decimal? Round(decimal? value, decimal? places) => places is { } known ? Decimals.Round(value, (int)known) : null;

    /// <summary>A floating-point value as a number. NaN, the infinities and what is too large have none.</summary>
    public static decimal? FromReal(double? value) => value is > -LargestReal and < LargestReal ? (decimal)value : null;

    /// <inheritdoc cref="FromReal(double?)"/>
    public static decimal? FromReal(float? value) => value is { } known ? FromReal(Decimals.Widen(known)) : null;

    /// <summary>Whether a text holds a part.</summary>
    public static bool Contains(string? text, string? part) =>
        text is not null && part is not null && text.Contains(part, StringComparison.Ordinal);

    /// <summary>Whether a text starts with a part.</summary>
    public static bool StartsWith(string? text, string? part) =>
        text is not null && part is not null && text.StartsWith(part, StringComparison.Ordinal);

    /// <summary>A text from one place up to another. A negative place counts from the end, and an absent one is the end.</summary>
    public static string? Slice(string? text, decimal? from, decimal? to) => text?[Between(text.Length, from, to)];

    /// <summary>The byte at a place of a text, if it has one there. A negative place counts from the end.</summary>
    public static decimal? Code(string? text, decimal? place)
    {
        if (text is null || IndexOf(text.Length, place) is not { } index)
        {
            return null;
        }

        return text[index];
    }

    /// <summary>The element at a place of a list, if it has one there. A negative place counts from the end.</summary>
    public static T? ElementAt<T>(ReadOnlySpan<T> list, decimal? place) => IndexOf(list.Length, place) is { } index ? list[index] : default;

    /// <summary>Whether a list holds a value.</summary>
    public static bool Holds<T>(ReadOnlySpan<T> list, T value)
    {
        foreach (T element in list)
        {
            if (EqualityComparer<T>.Default.Equals(element, value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The elements of a repeated field, in the type in which formulas compute.</summary>
    public static T[] Elements<TField, T>(ValueList<TField> list, Func<TField, T> convert) => [.. list.Select(convert)];

    /// <summary>The part of so many elements that <see cref="Slice"/> takes. Places outside it stand for its ends.</summary>
    internal static Range Between(int length, decimal? from, decimal? to)
    {
        int start = Clamp(length, from);
        int end = Math.Max(start, Clamp(length, to));
        return start..end;
    }

    /// <summary>The index that a place stands for among so many elements, or null if it is outside them.</summary>
    internal static int? IndexOf(int length, decimal? place)
    {
        decimal? index = place is { } known ? FromStart(length, known) : null;
        return index >= 0 && index < length ? (int)index : null;
    }

    private static int Clamp(int length, decimal? place) =>
        place is { } known ? (int)Math.Clamp(FromStart(length, known), 0, length) : length;

    private static decimal FromStart(int length, decimal place) => place < 0 ? length + place : place;
}
