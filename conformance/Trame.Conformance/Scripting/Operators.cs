using Trame.Codecs;
using Trame.Conformance.Verdicts;
using static Trame.Conformance.Values.ScriptValues;

namespace Trame.Conformance.Scripting;

/// <summary>The operators whose meaning depends on the kinds of their operands. What fits no other kind must be a number.</summary>
internal static class Operators
{
    /// <summary>Keeps a scenario that doubles a text or a list in a loop from taking all memory.</summary>
    public const int LongestList = 65_536;

    public static int Compare(object? left, object? right) =>
        (left, right) switch
        {
            (TimeSpan a, TimeSpan b) => a.CompareTo(b),
            (DateTime a, DateTime b) => a.CompareTo(b),
            (DateOnly a, DateOnly b) => a.CompareTo(b),
            (TimeOnly a, TimeOnly b) => a.CompareTo(b),
            _ => Number(left).CompareTo(Number(right)),
        };

    public static object Add(object? left, object? right) =>
        (left, right) switch
        {
            (DateTime moment, TimeSpan duration) => moment + duration,
            (TimeSpan a, TimeSpan b) => a + b,
            (IReadOnlyList<object?> a, IReadOnlyList<object?> b) => Concatenate(a, b),
            _ => Number(left) + Number(right),
        };

    public static object Subtract(object? left, object? right) =>
        (left, right) switch
        {
            (DateTime a, DateTime b) => a - b,
            (DateTime moment, TimeSpan duration) => moment - duration,
            (TimeSpan a, TimeSpan b) => a - b,
            _ => Number(left) - Number(right),
        };

    public static object Multiply(object? left, object? right) =>
        (left, right) switch
        {
            (TimeSpan duration, decimal factor) => duration * (double)factor,
            _ => Number(left) * Number(right),
        };

    public static object?[] Range(int first, int last)
    {
        long count = Math.Max(0, (long)last - first + 1);
        RequireRoomFor(count);
        return [.. Enumerable.Range(first, (int)count).Select(number => (object?)(decimal)number)];
    }

    public static object? Element(IReadOnlyList<object?> list, decimal place) =>
        Formulas.IndexOf(list.Count, place) is { } index ? list[index] : null;

    public static void RequireRoomFor(long length)
    {
        if (length > LongestList)
        {
            throw CaseEndedException.Broken(Reasons.TooLong.With(LongestList));
        }
    }

    private static object?[] Concatenate(IReadOnlyList<object?> first, IReadOnlyList<object?> second)
    {
        RequireRoomFor(first.Count + second.Count);
        return [.. first, .. second];
    }
}
