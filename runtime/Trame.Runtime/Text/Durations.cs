using System.Globalization;

namespace Trame.Text;

/// <summary>Durations as people type and read them: <c>500ms</c>, <c>1.5s</c>, <c>2min</c> or <c>1h</c>.</summary>
internal static class Durations
{
    private const decimal LongestInMilliseconds = 24 * 60 * 60 * 1000;

    public static string Format(TimeSpan duration)
    {
        bool isWholeSeconds = duration.Ticks % TimeSpan.TicksPerSecond == 0;
        return isWholeSeconds
            ? FormattableString.Invariant($"{duration.TotalSeconds}s")
            : FormattableString.Invariant($"{duration.TotalMilliseconds}ms");
    }

    /// <exception cref="FormatException">The text is no duration, or one of over a day.</exception>
    public static TimeSpan Parse(string text)
    {
        text = text.Trim();
        string number = text.TrimEnd("abcdefghijklmnopqrstuvwxyz".ToCharArray());
        bool isNumber = decimal.TryParse(number.TrimEnd(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal count);
        int? milliseconds = MillisecondsIn(unit: text[number.Length..]);
        if (!isNumber || milliseconds is null || count > LongestInMilliseconds / milliseconds)
        {
            throw new FormatException("expected a duration of at most 24h with its unit, such as 500ms, 1.5s or 2min");
        }

        return TimeSpan.FromTicks((long)(count * milliseconds.Value * TimeSpan.TicksPerMillisecond));
    }

    private static int? MillisecondsIn(string unit) =>
        unit switch
        {
            "ms" => 1,
            "s" => 1000,
            "m" or "min" => 60 * 1000,
            "h" => 60 * 60 * 1000,
            _ => null,
        };
}
