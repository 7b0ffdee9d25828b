using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>The load, and the commands that act on it (3.4.1 to 3.4.5). Each tells whether it was done.</summary>
internal sealed class Scale(IndicatorBuild build, TimeProvider time)
{
    private const int Capacity = 50_000;

    private readonly Load _usual = new(build.Gross, build.IsMoving, build.IsOutOfRange);

    public Load Load { get; private set; } = new(build.Gross, build.IsMoving, build.IsOutOfRange);

    public int Zero { get; private set; }

    public int Tare { get; private set; } = build.Tare;

    public bool ShowsNet { get; private set; } = build.ShowsNet;

    public int Gross => Load.Weight - Zero + (Load.IsMoving ? ((time.GetUtcNow().Second % 3) - 1) * Step : 0);

    public char Status => Priorities.First(Applies);

    private string Priorities =>
        build.Fault switch
        {
            MotionHidesAnOverload => "HD SI",
            MotionHidesAnUnderload => "H DSI",
            OverloadHidesTheConverter => "DSH I",
            OverloadNeverShown => "HD I",
            MotionNeverShown => "HDSI",
            _ => "HDS I",
        };

    private int Step => build.Progression * (int)Math.Pow(10, build.FixedZeros);

    private bool IsReady => Status == 'I' && !build.RefusesLoadCommands;

    /// <summary>Does what a case asks of an operator.</summary>
    public bool Operate(string action)
    {
        Load? asked = action switch
        {
            "load the scale beyond its capacity" => new Load(Capacity + (20 * Step)),
            "bring the gross weight well below zero" => new Load(-20 * Step),
            "take the converter out of its range" => new Load(99_000, IsOutOfRange: true),
            "leave only a light load on the scale" => new Load(2 * Step),
            "rock the load, and keep it moving" => Load with { IsMoving = true },
            "let the load come to rest" => Load with { IsMoving = _usual.IsMoving },
            "put the scale back as it was" => _usual,
            _ => null,
        };
        Load = asked ?? Load;
        return asked is not null;
    }

    public bool SetZero()
    {
        if (build.Fault == ZeroSaysDoneButDoesNothing)
        {
            return true;
        }

        bool allowed = IsReady && Math.Abs(Load.Weight) <= build.ZeroRange;
        if (allowed || build.Fault == ZeroRefusesButApplies)
        {
            Zero = Load.Weight;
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

        Tare = build.ClearsTheTareOnGross ? 0 : Tare;
        ShowsNet = build.Fault switch
        {
            GrossSaysDoneButDoesNothing => ShowsNet,
            GrossTogglesTheDisplay => !ShowsNet,
            _ => false,
        };
        return true;
    }

    public void ShowNet() => ShowsNet |= build.Fault != NetSaysDoneButDoesNothing;

    private bool Applies(char status) =>
        status switch
        {
            'H' => Load.IsOutOfRange,
            'D' => Gross < -9 * Step,
            'S' => Gross > Capacity + (9 * Step),
            ' ' => Load.IsMoving,
            _ => true,
        };

    private void SetTare(int tare)
    {
        Tare = tare;
        ShowsNet |= build.TareShowsNet;
    }
}
