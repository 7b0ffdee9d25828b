using Trame.Conformance.Verdicts;
using static Trame.Conformance.Values.ScriptValues;

namespace Trame.Conformance.Scripting;

/// <summary>The operators of scenarios, besides those that do not evaluate all their operands.</summary>
internal static class Operators
{
    public const int LongestList = 65_536;

    public static object? Apply(string symbol, object? left, object? right) =>
        (symbol, left, right) switch
        {
            ("==", _, _) => AreEqual(left, right),
            ("!=", _, _) => !AreEqual(left, right),
            ("<", _, _) => Compare(left, right) < 0,
            ("<=", _, _) => Compare(left, right) <= 0,
            (">", _, _) => Compare(left, right) > 0,
            (">=", _, _) => Compare(left, right) >= 0,
            ("+", DateTime moment, TimeSpan duration) => moment + duration,
            ("+", TimeSpan a, TimeSpan b) => a + b,
            ("+", IReadOnlyList<object?> a, IReadOnlyList<object?> b) => a.Count + b.Count <= LongestList
                ? a.Concat(b).ToArray()
                : throw TooLong(),
            ("-", DateTime a, DateTime b) => a - b,
            ("-", DateTime moment, TimeSpan duration) => moment - duration,
            ("-", TimeSpan a, TimeSpan b) => a - b,
            ("*", TimeSpan duration, decimal factor) => duration * (double)factor,
            ("+", _, _) => Number(left) + Number(right),
            ("-", _, _) => Number(left) - Number(right),
            ("*", _, _) => Number(left) * Number(right),
            ("/", _, _) => Number(left) / Number(right),
            ("%", _, _) => Number(left) % Number(right),
            ("&", _, _) => (decimal)(Integer(left) & Integer(right)),
            ("..", _, _) => Range(Integer(left), Integer(right)),
            _ => Element(List(left), Integer(right)),
        };

    public static CaseEndedException TooLong() => CaseEndedException.Broken(Reasons.TooLong.With(LongestList));

    private static object?[] Range(int first, int last) =>
        (long)last - first < LongestList
            ? [.. Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(number => (object?)(decimal)number)]
            : throw TooLong();

    /// <summary>A negative index counts from the end, and one that is outside gives none.</summary>
    private static object? Element(IReadOnlyList<object?> list, int index) =>
        list.ElementAtOrDefault(index < 0 ? list.Count + index : index);

    private static int Compare(object? left, object? right) =>
        (left, right) switch
        {
            (TimeSpan a, TimeSpan b) => a.CompareTo(b),
            (DateTime a, DateTime b) => a.CompareTo(b),
            _ => Number(left).CompareTo(Number(right)),
        };
}
