using System.Globalization;

namespace Trame.Testing.Devices;

/// <summary>A running calendar clock, kept as an offset from the host's time.</summary>
internal sealed class DeviceClock(TimeProvider time, TimeSpan offset)
{
    private TimeSpan _offset = offset;

    public DateTime Now
    {
        get => time.GetUtcNow().UtcDateTime + _offset;
        set => _offset = value - time.GetUtcNow().UtcDateTime;
    }

    /// <summary>Reads twelve digits, from the day to the second. Null when there is no such moment.</summary>
    public static DateTime? Parse(string digits)
    {
        if (digits.Length != 12 || !Ascii.IsNumber(digits, 12))
        {
            return null;
        }

        string withCentury = digits.Insert(4, digits[4] >= '7' ? "19" : "20");
        return DateTime.TryParseExact(withCentury, "ddMMyyyyHHmmss", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime moment)
            ? moment
            : null;
    }

    public string Show(string format) => Now.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The offset in whole seconds, which is as finely as the clock can be set.</summary>
    public string ShowOffset() => ((long)Math.Round(_offset.TotalSeconds)).ToString("+0;-0", CultureInfo.InvariantCulture) + "s";
}
