namespace Trame.Specs;

/// <summary>A device's clock, which runs on from whatever it was set to.</summary>
internal sealed class SimulatedClock(TimeProvider time)
{
    private const int LastYear = 2069;

    private DateTime _setTo = time.GetLocalNow().DateTime;
    private long _setAt = time.GetTimestamp();

    public DateTime Now
    {
        get
        {
            // Two digits of year wrap.
            DateTime now = _setTo + time.GetElapsedTime(_setAt);
            return now.Year > LastYear ? now.AddYears(-100) : now;
        }
        set
        {
            _setTo = value;
            _setAt = time.GetTimestamp();
        }
    }
}
