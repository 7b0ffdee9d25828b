using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>Lays out the answers that carry weights (3.4.7 to 3.4.9).</summary>
internal sealed class WeightPrinter(IndicatorBuild build, Scale scale)
{
    private IndicatorFault Fault => build.Fault;

    private char Status => Fault == MotionShownAsM && scale.Status == ' ' ? 'M' : scale.Status;

    public string Full()
    {
        int gross = scale.Gross;
        int net = Fault switch
        {
            NetIsGrossPlusTare => gross + scale.Tare,
            NetIgnoresTheTareWhenGrossIsShown when !scale.ShowsNet => gross,
            NegativeNetLacksItsSign => Math.Abs(gross - scale.Tare),
            _ => gross - scale.Tare,
        };
        int width = build.WeightWidth;
        string weights =
            Signed(gross, width) + Unsigned(scale.Tare, Fault == TareIsNarrowerThanTheOtherWeights ? 5 : width) + Signed(net, width);
        char zero = (gross == 0 && Fault != ZeroFlagNeverSet) || Fault == ZeroFlagUnderLoad ? 'Z' : ' ';
        char shown =
            scale.ShowsNet ^ (Fault == DisplayFlagInverted) ? 'N'
            : Fault == DisplayFlagIsGForGross ? 'G'
            : 'B';
        return $"{weights}{Graduation()}{Status}{zero}{shown}{(Fault == NulAfterTheWeight ? "\0" : "")}";
    }

    public string Reduced()
    {
        string gross = Signed(scale.Gross, build.ReducedWeightWidth);
        return Fault switch
        {
            ReducedWeightIsNet => Signed(scale.Gross - scale.Tare, build.ReducedWeightWidth) + Status,
            ReducedWeightFollowsTheDisplay when scale.ShowsNet => Signed(scale.Gross - scale.Tare, build.ReducedWeightWidth) + Status,
            ReducedWeightNeverAtRest => gross + ' ',
            ReducedWeightLacksItsStatus => gross,
            ReducedWeightLacksItsSign => gross.Replace('-', ' ') + Status,
            ReducedWeightPutsRestBeforeOverload or ReducedWeightAlwaysAtRest => gross + 'I',
            ReducedWeightAnsweredInFull => Full(),
            _ => gross + Status,
        };
    }

    public string Weighing(int number, DeviceClock clock)
    {
        int gross = scale.Gross;
        int net = gross - scale.Tare;
        if (Fault == WeighingSwapsGrossAndNet)
        {
            (gross, net) = (net, gross);
        }

        int width = build.WeighingWidth;
        return Signed(gross, width)
            + Unsigned(scale.Tare, width)
            + Signed(net, width)
            + Ascii.Digits(number, 6)
            + clock.Show(
                Fault switch
                {
                    WeighingPutsTheYearFirst => "yyMMddHHmmss",
                    WeighingLacksTheSeconds => "ddMMyyHHmm",
                    _ => "ddMMyyHHmmss",
                }
            );
    }

    private string Graduation()
    {
        int point = Fault switch
        {
            PointBeyondTheDigits => 8,
            PointLeftOut => 0,
            _ => build.DigitsBeforePoint,
        };
        char unit = Fault switch
        {
            UnitIsPounds => 'L',
            KilogramsSentAsTonnes => 'T',
            _ => build.Unit,
        };
        int zeros = Fault switch
        {
            ThreeFixedZeros => 3,
            FixedZerosAreNotZeros => 2,
            _ => build.FixedZeros,
        };
        return $"{point}{unit}{zeros}{(Fault == StepIsZero ? 0 : build.Progression)}";
    }

    private string Signed(int weight, int width) =>
        (
            weight < 0 ? '-'
            : Fault == PlusSignOnWeights ? '+'
            : ' '
        ) + Unsigned(Math.Abs(weight), width);

    private string Unsigned(int weight, int width) =>
        Fault == WeightsAlignedLeft ? Ascii.Digits(weight, 1).PadRight(width) : Ascii.Digits(weight, width, build.WeightPad);
}
