using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: dates and times by a pattern of <c>yy yyyy MM dd HH mm ss f</c>, which may end in an optional fraction, <c>.FFF</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dates
{
    internal const int FirstTwoDigitYear = 1970;
    private const int TickDigits = 7;
    private const string Letters = "yMdHmsf";

    /// <summary>Steps over bytes of the pattern's shape. When they have another, leaves <paramref name="at"/> on the byte at fault.</summary>
    public static bool TryScan(ReadOnlySpan<byte> source, ref int at, string pattern, bool isFinal)
    {
        int required = RequiredLength(pattern);
        foreach (char letter in pattern.AsSpan(0, required))
        {
            if (at >= source.Length || !(Letters.Contains(letter) ? char.IsAsciiDigit((char)source[at]) : source[at] == letter))
            {
                return false;
            }

            at++;
        }

        return required == pattern.Length
            || (
                Literals.TryRead(source, ref at, (byte)'.')
                    ? Digits.TryRead(source, ref at, 1, pattern.Length - required - 1, isFinal, out _)
                    : isFinal || at < source.Length
            );
    }

    /// <summary>Reads a field that <see cref="TryScan"/> has passed.</summary>
    /// <returns>False when there is no such day or time.</returns>
    public static bool TryParse(ReadOnlySpan<byte> field, string pattern, out DateTime value)
    {
        int year = Part(field, pattern, 'y', 1);
        if (pattern.AsSpan().Count('y') == 2)
        {
            year += year >= FirstTwoDigitYear % 100 ? 1900 : 2000;
        }

        (int month, int day) = (Part(field, pattern, 'M', 1), Part(field, pattern, 'd', 1));
        (int hour, int minute, int second) = (Part(field, pattern, 'H', 0), Part(field, pattern, 'm', 0), Part(field, pattern, 's', 0));
        bool exists =
            year >= 1
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            && hour < 24
            && minute < 60
            && second < 60;
        value = exists ? new DateTime(year, month, day, hour, minute, second).AddTicks(FractionTicks(field, pattern)) : default;
        return exists;
    }

    /// <summary>How many bytes a value takes.</summary>
    public static int Measure(DateTime value, string pattern)
    {
        int required = RequiredLength(pattern);
        int length = pattern.Length;
        while (length > required && (length == required + 1 || FractionDigit(value, length - required - 2) == 0))
        {
            length--;
        }

        return length;
    }

    /// <summary>Writes a value, less what the pattern has no place for, and gives the offset after it.</summary>
    public static int Write(Span<byte> destination, int at, DateTime value, string pattern)
    {
        int length = Measure(value, pattern);
        for (int i = 0; i < length; i++)
        {
            char letter = pattern[i];
            int place = pattern.LastIndexOf(letter) - i;
            destination[at + i] = (byte)(
                letter switch
                {
                    'y' => Digit(value.Year, place),
                    'M' => Digit(value.Month, place),
                    'd' => Digit(value.Day, place),
                    'H' => Digit(value.Hour, place),
                    'm' => Digit(value.Minute, place),
                    's' => Digit(value.Second, place),
                    'f' or 'F' => '0' + FractionDigit(value, i - pattern.IndexOf(letter)),
                    _ => letter,
                }
            );
        }

        return at + length;
    }

    private static int RequiredLength(string pattern) => pattern.IndexOf('F') is > 0 and var first ? first - 1 : pattern.Length;

    private static int Part(ReadOnlySpan<byte> field, string pattern, char letter, int absent)
    {
        int at = pattern.IndexOf(letter);
        int width = pattern.AsSpan().Count(letter);
        return at >= 0 && Digits.TryRead(field, ref at, width, width, isFinal: true, out long value) ? (int)value : absent;
    }

    private static long FractionTicks(ReadOnlySpan<byte> field, string pattern)
    {
        int first = pattern.AsSpan().IndexOfAny('f', 'F');
        int end = first < 0 ? 0 : Math.Min(field.Length, pattern.AsSpan().LastIndexOfAny('f', 'F') + 1);
        long ticks = 0;
        for (int i = 0; first >= 0 && i < TickDigits; i++)
        {
            ticks = (ticks * 10) + (first + i < end ? field[first + i] - '0' : 0);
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
