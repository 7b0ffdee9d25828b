using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: dates and times by a pattern of <c>yy yyyy MM dd HH mm ss f</c>.</summary>
/// <remarks>A pattern may end in an optional fraction, <c>.FFF</c>.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dates
{
    internal const int FirstTwoDigitYear = 1970;
    private const int TickDigits = 7;
    private const string Letters = "yMdHmsf";

    /// <summary>
    /// Steps over bytes of the pattern's shape. When they have another, leaves <paramref name="at"/> on the byte at fault.
    /// </summary>
    public static bool TryScan(ReadOnlySpan<byte> source, ref int at, string pattern, bool isFinal)
    {
        int required = RequiredLength(pattern);
        foreach (char letter in pattern.AsSpan(0, required))
        {
            if (at >= source.Length || !Matches(letter, source[at]))
            {
                return false;
            }

            at++;
        }

        if (required == pattern.Length)
        {
            return true;
        }

        if (Literals.TryRead(source, ref at, (byte)'.'))
        {
            return Digits.TryRead(source, ref at, min: 1, max: pattern.Length - required - 1, isFinal, out _);
        }

        // Where the input stops, the fraction may still come.
        return isFinal || at < source.Length;
    }

    /// <summary>Reads a field that <see cref="TryScan"/> has passed.</summary>
    /// <returns>False when there is no such day or time.</returns>
    public static bool TryParse(ReadOnlySpan<byte> field, string pattern, out DateTime value)
    {
        int year = Part(field, pattern, 'y', absent: 1);
        if (pattern.AsSpan().Count('y') == 2)
        {
            year += year >= FirstTwoDigitYear % 100 ? 1900 : 2000;
        }

        int month = Part(field, pattern, 'M', absent: 1);
        int day = Part(field, pattern, 'd', absent: 1);
        int hour = Part(field, pattern, 'H', absent: 0);
        int minute = Part(field, pattern, 'm', absent: 0);
        int second = Part(field, pattern, 's', absent: 0);
        bool isDay = year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        bool isTime = hour < 24 && minute < 60 && second < 60;
        if (!isDay || !isTime)
        {
            value = default;
            return false;
        }

        value = new DateTime(year, month, day, hour, minute, second).AddTicks(FractionTicks(field, pattern));
        return true;
    }

    /// <summary>How many bytes a value takes.</summary>
    public static int Measure(DateTime value, string pattern)
    {
        int required = RequiredLength(pattern);
        int places = pattern.Length - required - 1;

        // An optional fraction loses its last zeros, and its point goes with its last digit.
        while (places > 0 && FractionDigit(value, places - 1) == 0)
        {
            places--;
        }

        return places > 0 ? required + 1 + places : required;
    }

    /// <summary>Writes a value, less what the pattern has no place for, and gives the offset after it.</summary>
    public static int Write(Span<byte> destination, int at, DateTime value, string pattern)
    {
        int length = Measure(value, pattern);
        for (int i = 0; i < length; i++)
        {
            destination[at + i] = (byte)CharacterAt(i, value, pattern);
        }

        return at + length;
    }

    private static bool Matches(char letter, byte value) => Letters.Contains(letter) ? char.IsAsciiDigit((char)value) : value == letter;

    /// <summary>The length of the pattern without its optional fraction and the point before that.</summary>
    private static int RequiredLength(string pattern)
    {
        int fraction = pattern.IndexOf('F');
        return fraction > 0 ? fraction - 1 : pattern.Length;
    }

    private static int CharacterAt(int index, DateTime value, string pattern)
    {
        char letter = pattern[index];
        int place = pattern.LastIndexOf(letter) - index;
        return letter switch
        {
            'y' => Digit(value.Year, place),
            'M' => Digit(value.Month, place),
            'd' => Digit(value.Day, place),
            'H' => Digit(value.Hour, place),
            'm' => Digit(value.Minute, place),
            's' => Digit(value.Second, place),
            'f' or 'F' => '0' + FractionDigit(value, index - pattern.IndexOf(letter)),
            _ => letter,
        };
    }

    private static int Part(ReadOnlySpan<byte> field, string pattern, char letter, int absent)
    {
        int at = pattern.IndexOf(letter);
        int width = pattern.AsSpan().Count(letter);
        return at >= 0 && Digits.TryRead(field, ref at, width, width, isFinal: true, out long value) ? (int)value : absent;
    }

    private static long FractionTicks(ReadOnlySpan<byte> field, string pattern)
    {
        int first = pattern.AsSpan().IndexOfAny('f', 'F');
        if (first < 0)
        {
            return 0;
        }

        int end = Math.Min(field.Length, pattern.AsSpan().LastIndexOfAny('f', 'F') + 1);
        long ticks = 0;
        for (int at = first; at < first + TickDigits; at++)
        {
            int digit = at < end ? field[at] - '0' : 0;
            ticks = (ticks * 10) + digit;
        }

        return ticks;
    }

    private static int FractionDigit(DateTime value, int index) =>
        Digit((int)(value.Ticks % TimeSpan.TicksPerSecond), TickDigits - 1 - index) - '0';

    private static int Digit(int number, int place)
    {
        for (; place > 0; place--)
        {
            number /= 10;
        }

        return '0' + (number % 10);
    }
}
