using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>The load, and the commands that act on it (3.4.1 to 3.4.5). Each tells whether it was done.</summary>
internal sealed class Scale(IndicatorBuild build, TimeProvider time)
{
    private const int Capacity = 50_000;

    public int Zero { get; private set; }

    public int Tare { get; private set; } = build.Tare;

    public bool ShowsNet { get; private set; } = build.ShowsNet;

    public int Gross => build.Gross - Zero + (build.IsMoving ? ((time.GetUtcNow().Second % 3) - 1) * Step : 0);

    public char Status =>
        build.IsOutOfRange ? 'H'
        : Gross < -9 * Step ? 'D'
        : Gross > Capacity + (9 * Step) ? 'S'
        : build.IsMoving ? ' '
        : 'I';

    private int Step => build.Progression * (int)Math.Pow(10, build.FixedZeros);

    private bool IsReady => Status == 'I' && !build.RefusesLoadCommands;

    public bool SetZero()
    {
        if (build.Fault == ZeroSaysDoneButDoesNothing)
        {
            return true;
        }

        bool allowed = IsReady && Math.Abs(build.Gross) <= build.ZeroRange;
        if (allowed || build.Fault == ZeroRefusesButApplies)
        {
            Zero = build.Gross;
        }

        return allowed;
    }

    public bool TakeTare()
    {
        if (!IsReady || Gross <= 0)
        {
            return false;
        }

        SetTare(
            build.Fault switch
            {
                TareSaysDoneButDoesNothing => Tare,
                TareTakesTheNetWeight => Gross - Tare,
                _ => Gross,
            }
        );
        return build.Fault != TareRefusesButApplies;
    }

    public bool EnterTare(string digits)
    {
        if (build.Fault == ManualTareTakesLetters)
        {
            digits = string.Concat(digits.Select(digit => char.IsAsciiDigit(digit) ? digit : '0'));
        }

        int tare = Ascii.IsNumber(digits, 6) ? (int)(Ascii.Number(digits) * build.ManualTareUnit) : -1;
        if (build.RefusesLoadCommands || build.RefusesManualTares || tare is < 0 or > Capacity || tare % Step != 0)
        {
            Tare = build.Fault == RefusedManualTareClearsTheTare ? 0 : Tare;
            return false;
        }

        SetTare(
            build.Fault switch
            {
                ManualTareSaysDoneButDoesNothing => Tare,
                ManualTareLosesItsLastDigit => tare / 10,
                ManualTareAddsToTheOldOne => Math.Min(Tare + tare, Capacity),
                _ => tare,
            }
        );
        return true;
    }

    public bool ShowGross()
    {
        if (build.Fault == GrossRefusedWhenAlreadyShown && !ShowsNet)
        {
            return false;
        }

        Tare = build.Fault == GrossClearsTheTare ? 0 : Tare;
        ShowsNet = build.Fault switch
        {
            GrossSaysDoneButDoesNothing => ShowsNet,
            GrossTogglesTheDisplay => !ShowsNet,
            _ => false,
        };
        return true;
    }

    public void ShowNet() => ShowsNet |= build.Fault != NetSaysDoneButDoesNothing;

    private void SetTare(int tare)
    {
        Tare = tare;
        ShowsNet |= build.TareShowsNet;
    }
}
