namespace Trame.Testing.Devices.Indicators;

/// <summary>One indicator and the load on it. The defaults are the closing example: 50 t by 10 kg, at rest, showing net.</summary>
internal sealed record IndicatorBuild
{
    public IndicatorFault Fault { get; init; }

    public char Station { get; init; } = '3';

    public bool IsBasic { get; init; }

    public Pace? Pace { get; init; }

    /// <summary>The time between the ACK of a block and its answer.</summary>
    public double? SecondsBeforeAnAnswer { get; init; }

    /// <summary>The time before any reply, during which it reads nothing.</summary>
    public double? SecondsOverEachReply { get; init; }

    public bool ClearsTheTareOnGross { get; init; }

    public bool IgnoresASeventhDigit { get; init; }

    public bool WeighsANegativeLoad { get; init; }

    public string LineEnd { get; init; } = "\r\n";

    /// <summary>How many bids get NAK before one is granted, each time.</summary>
    public int BusyBids { get; init; }

    /// <summary>How many bids go unheard before one is granted, each time.</summary>
    public int MissedBids { get; init; }

    public UnknownCommandReply OnUnknownCommand { get; init; }

    public UnansweredBlockPolicy OnUnansweredBlock { get; init; }

    /// <summary>In units of the last digit, like every weight here.</summary>
    public int Gross { get; init; } = 10_000;

    public int Tare { get; init; } = 1_050;

    public bool ShowsNet { get; init; } = true;

    /// <summary>A load in motion wanders by a step either way.</summary>
    public bool IsMoving { get; init; }

    /// <summary>How long <c>I</c> waits for a load in motion; null is for ever.</summary>
    public double? RestWaitSeconds { get; init; } = 4;

    /// <summary>Whether that wait ends in a weighing, or else in a refusal.</summary>
    public bool ComesToRest { get; init; }

    public bool IsOutOfRange { get; init; }

    public bool RefusesLoadCommands { get; init; }

    /// <summary>Whether <c>X</c> is refused, although <c>T</c> is not.</summary>
    public bool RefusesManualTares { get; init; }

    /// <summary>How many of the last digit make one unit of <c>X</c>.</summary>
    public decimal ManualTareUnit { get; init; } = 1;

    /// <summary>Whether <c>e</c> is a command of the vendor's own.</summary>
    public bool HasAVendorCommand { get; init; }

    /// <summary>The largest load that can be zeroed.</summary>
    public int ZeroRange { get; init; } = 1_000;

    public bool TareShowsNet { get; init; } = true;

    public int WeightWidth { get; init; } = 6;

    public int ReducedWeightWidth { get; init; } = 6;

    public int WeighingWidth { get; init; } = 5;

    public char WeightPad { get; init; } = '0';

    public int DigitsBeforePoint { get; init; }

    public char Unit { get; init; } = 'K';

    public int FixedZeros { get; init; } = 1;

    public int Progression { get; init; } = 1;

    /// <summary>The answer to a date or a number that was written.</summary>
    public string Written { get; init; } = "O";

    public string SelfTest { get; init; } = "00000";

    public int WeighingNumber { get; init; } = 41;

    /// <summary>The number that follows 999999. A lower one cannot be written.</summary>
    public int LowestNumber { get; init; }

    public bool NeverLowersItsNumber { get; init; }

    /// <summary>Whether the stored number is that of the next weighing, or else of the last.</summary>
    public bool StoresNextNumber { get; init; }

    public TimeSpan ClockOffset { get; init; }
}
