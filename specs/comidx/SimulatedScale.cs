namespace Trame.Specs.Comidx;

/// <summary>The weighbridge under a simulated indicator: 50 t by 10 kg. All weights are in kilograms.</summary>
public sealed class SimulatedScale
{
    private const int Capacity = 50_000;
    private const int Division = 10;

    // The standard gives none of these margins. They are usual ones for a legal scale.
    private const int OverloadMargin = 9 * Division;
    private const int ZeroRange = Capacity / 50;
    private const int ConverterFloor = -Capacity / 10;
    private const int ConverterCeiling = Capacity * 3 / 2;
    private const int LargestShown = 999_990 - Capacity;

    private int _zero;
    private int _tare;

    /// <summary>What stands on the scale.</summary>
    public int Load { get; set; }

    /// <summary>Whether the load is still.</summary>
    public bool IsStable { get; set; } = true;

    /// <summary>Which weight is shown.</summary>
    public Shown Shown { get; set; } = Shown.Gross;

    /// <summary>The tare, to the nearest division and within the capacity.</summary>
    public int Tare
    {
        get => _tare;
        set => _tare = Math.Clamp(Round(value), 0, Capacity);
    }

    /// <summary>The load less the zero, to the nearest division.</summary>
    public int Gross => Math.Clamp(Round((long)Load - _zero), -LargestShown, LargestShown + Capacity);

    /// <summary>The gross weight less the tare.</summary>
    public int Net => Gross - Tare;

    /// <summary>The first state that applies, by the priorities of clause 3.4.8.</summary>
    public LoadState State =>
        this switch
        {
            { Load: < ConverterFloor or > ConverterCeiling } => LoadState.OutOfRange,
            { Gross: < 0 } => LoadState.Underload,
            { Gross: > Capacity + OverloadMargin } => LoadState.Overload,
            { IsStable: false } => LoadState.Moving,
            _ => LoadState.Stable,
        };

    internal Weight Weight =>
        new(
            Gross,
            Tare,
            Net,
            Point: 0,
            Unit.Kilogram,
            FixedZeros: 1,
            Step: 1,
            State,
            Gross == 0 ? ZeroState.AtZero : ZeroState.AwayFromZero,
            Shown
        );

    internal bool TryZero()
    {
        if (!IsStable || Load is < -ZeroRange or > ZeroRange)
        {
            return false;
        }

        _zero = Load;
        return true;
    }

    internal bool TrySetTare(int tare)
    {
        if (tare is < 0 or > Capacity || tare % Division != 0)
        {
            return false;
        }

        Tare = tare;
        Shown = tare == 0 ? Shown.Gross : Shown.Net;
        return true;
    }

    private static int Round(long weight)
    {
        decimal divisions = Math.Round((decimal)weight / Division, MidpointRounding.AwayFromZero);
        return (int)Math.Clamp(divisions * Division, int.MinValue, int.MaxValue);
    }
}
