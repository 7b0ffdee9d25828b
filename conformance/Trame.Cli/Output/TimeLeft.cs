namespace Trame.Cli.Output;

/// <summary>Estimates how long a run has to go, from the pace of the cases that have used the line.</summary>
/// <param name="cases">How many cases the run may put to the device.</param>
internal sealed class TimeLeft(int cases)
{
    /// <summary>The first few cases say little of the pace.</summary>
    private const int FewestTimed = 3;

    private int _left = cases;
    private int _timed;
    private TimeSpan _spent;

    public TimeSpan? Estimate => _timed < FewestTimed ? null : _spent / _timed * Math.Max(_left, 0);

    /// <param name="duration">Zero for a case that was not run after all.</param>
    public void Count(TimeSpan duration)
    {
        _left--;
        _timed += duration > TimeSpan.Zero ? 1 : 0;
        _spent += duration;
    }
}
