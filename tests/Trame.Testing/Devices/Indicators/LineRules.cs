using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>The station number, times and counts of 3.2 and 3.3, as this firmware has them.</summary>
internal sealed class LineRules(IndicatorBuild build)
{
    public double? SecondsBetweenCharacters =>
        build.Fault switch
        {
            NoTimeOutBetweenCharacters => null,
            HalfASecondBetweenCharacters => 0.5,
            TwentySecondsBetweenCharacters => 20,
            _ => 2,
        };

    public double SecondsForAnAck => build.Fault == WaitsThreeSecondsForTheAck ? 3 : 10;

    /// <summary>How often a block is sent again after its first sending.</summary>
    public int Repeats =>
        build.Fault switch
        {
            NeverRepeatsABlock => 0,
            SendsABlockOnlyTwice => 1,
            SendsABlockFourTimes => 3,
            RepeatsABlockForEver => int.MaxValue,
            _ => 2,
        };

    public bool IsOurs(char station) =>
        station == build.Station
        || build.Fault switch
        {
            AnswersAnyStation => true,
            AnswersStationZeroToo => station == '0',
            IgnoresLowBitOfStation => (station | 1) == (build.Station | 1),
            IgnoresHighNibbleOfStation => (station & 0x0F) == (build.Station & 0x0F),
            _ => false,
        };
}
