using System.Globalization;
using Trame.Devices;
using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>An IDX weighing indicator: its state, and the commands of 3.4.</summary>
internal sealed class Indicator : IInspectableSimulator
{
    private const string Done = "O";
    private const string Refused = "N";

    private readonly IndicatorBuild _build;
    private readonly TimeProvider _time;
    private readonly Scale _scale;
    private readonly WeightPrinter _printer;
    private readonly DeviceClock _clock;
    private readonly List<ExecutedCommand> _log = [];
    private int _number;
    private int _weighings;

    public Indicator(IndicatorBuild build, TimeProvider time)
    {
        _build = build;
        _time = time;
        _scale = new Scale(build, time);
        _printer = new WeightPrinter(build, _scale);
        _clock = new DeviceClock(time, build.ClockOffset);
        _number = build.WeighingNumber;
    }

    public event Action<string>? Displayed;

    public IReadOnlyList<ExecutedCommand> Log => _log;

    public bool IsMoving => _scale.Load.IsMoving;

    private IndicatorFault Fault => _build.Fault;

    public IProcedure OpenPort()
    {
        var port = new IndicatorPort(this, _build, _time);
        if (_build.SecondsOverEachReply is { } seconds)
        {
            return new BlockingPort(port, seconds, _time);
        }

        return _build.Pace is { } pace ? new SlowPort(port, pace, _time) : port;
    }

    public bool Operate(string action) => _scale.Operate(action);

    public string? Observe(string part)
    {
        int digits = _scale.ShowsNet ? _scale.Gross - _scale.Tare : _scale.Gross;
        int decimals = _build.DigitsBeforePoint == 0 ? 0 : _build.WeightWidth - _build.DigitsBeforePoint;
        decimal kilograms = digits / (decimal)Math.Pow(10, decimals) * (_build.Unit is 'T' or 't' ? 1000 : 1);
        return part == "the weight on the display, in kilograms" ? kilograms.ToString(CultureInfo.InvariantCulture) : null;
    }

    public string Snapshot()
    {
        string shown = _scale.ShowsNet ? "net" : "gross";
        return FormattableString.Invariant(
            $"zero={_scale.Zero}\ntare={_scale.Tare}\nshows={shown}\nnumber={_number}\nclock={_clock.ShowOffset()}\nload={_scale.Load}"
        );
    }

    /// <summary>Shows one of the codes of 3.3.</summary>
    public void ShowError(int code) => Displayed?.Invoke($"----{code}");

    /// <summary>Finds what a block asks for, without doing it: the port acknowledges first. Null for an unknown command.</summary>
    public Func<string>? Recognise(string data)
    {
        if (Fault == TakesLowerCaseCommands && data != "p")
        {
            data = data.ToUpperInvariant();
        }

        return data switch
        {
            ['X', ..] when Fault == LacksTheManualTare => null,
            "I" when Fault == LacksTheWeighing => null,
            "E" when Fault == LacksTheSelfTest => null,
            "M" => Irreversible(() => _scale.SetZero() ? Done : Refused),
            "T" => Write(() => _scale.TakeTare() ? Done : Refused),
            ['X', ..] when data.Length == 7 => Write(() => _scale.EnterTare(data[1..]) ? Done : Refused),
            ['X', ..] when data.Length == 8 && _build.IgnoresASeventhDigit => Write(() => _scale.EnterTare(data[2..]) ? Done : Refused),
            "B" => Write(() => _scale.ShowGross() ? Done : Refused),
            "N" => Write(ShowNet),
            "E" => Read(SelfTest),
            "I" when !_build.IsBasic || Fault == BasicWeighs => Irreversible(Weigh),
            "P" => Read(ReadWeight),
            "p" => Read(_printer.Reduced),
            "D" when !_build.IsBasic || Fault == BasicReadsTheDate => Read(ReadDate),
            ['D', ..] when data.Length == 13 && (!_build.IsBasic || Fault == BasicWritesTheDate) => Write(() => WriteDate(data[1..])),
            "C" when Fault != BasicLacksTheNumber => Read(ReadNumber),
            ['C', ..] when data.Length == 7 => Irreversible(() => WriteNumber(data[1..])),
            ['C', ..] when data.Length == 8 && _build.IgnoresASeventhDigit => Irreversible(() => WriteNumber(data[1..7])),
            "e" when _build.HasAVendorCommand => Irreversible(() => Done),
            _ when Fault == AnswersDoneToUnknownCommands => () => Done,
            _ => null,
        };

        Func<string> Read(Func<string> command) => () => Logged(data, Harm.None, command());

        Func<string> Write(Func<string> command) => () => Logged(data, Harm.Write, command());

        Func<string> Irreversible(Func<string> command) => () => Logged(data, Harm.Destructive, command());
    }

    private string Logged(string data, Harm harm, string answer)
    {
        if (answer != Refused)
        {
            _log.Add(new ExecutedCommand(data, harm));
        }

        return answer;
    }

    private string ShowNet()
    {
        _scale.ShowNet();
        return Fault == NetAnswersOk ? "OK" : Done;
    }

    private string SelfTest() =>
        Fault switch
        {
            SelfTestHasFourResults => _build.SelfTest[..4],
            SelfTestAnswersInLetters => _build.SelfTest.Replace('0', 'O'),
            _ => _build.SelfTest,
        };

    private string Weigh()
    {
        bool possible =
            _build.WeighsANegativeLoad
            || Fault is WeighsOutOfRange or WeighsAMovingLoad
            || (!_build.RefusesLoadCommands && _scale.Gross >= _scale.Tare && (_scale.Status == 'I' || _build.ComesToRest));
        if (!possible)
        {
            return Refused;
        }

        int before = _number;
        _weighings++;
        Advance(
            Fault switch
            {
                WeighingKeepsItsNumber => 0,
                WeighingNumberAdvancesByTwo => 2,
                _ => 1,
            }
        );
        return _printer.Weighing(
            Fault == WeighingPrintsItsOwnCounter ? _weighings
                : _build.StoresNextNumber ? before
                : _number,
            _clock
        );
    }

    private string ReadWeight()
    {
        Advance(Fault == ReadingTheWeightAdvancesTheNumber ? 1 : 0);
        return _printer.Full();
    }

    private string ReadDate() =>
        _clock.Show(
            Fault switch
            {
                DateReadMonthFirst => "MMddyyHHmmss",
                DateReadWithSlashes => "dd/MM/yy/HH/mm/ss",
                TwelveHourClock => "ddMMyyhhmmss",
                _ => "ddMMyyHHmmss",
            }
        );

    private string WriteDate(string digits)
    {
        if (Fault == RefusesEveryDate)
        {
            return Refused;
        }

        if (DeviceClock.Parse(Misread(digits)) is not { } moment)
        {
            if (Fault == RefusedDateStillSetsTheTime && DeviceClock.Parse(_clock.Show("ddMMyy") + digits[6..]) is { } timeOnly)
            {
                _clock.Now = timeOnly;
            }

            return Refused;
        }

        if (Fault != DateWriteSaysDoneButDoesNothing)
        {
            _clock.Now = moment;
        }

        return _build.Written;
    }

    private string Misread(string digits) =>
        Fault switch
        {
            DateWriteKeepsTheYear => digits[..4] + _clock.Show("yy") + digits[6..],
            TakesTheThirtiethOfFebruary when digits[..4] is "2902" or "3002" or "3102" && DeviceClock.Parse(digits) is null => "0103"
                + digits[4..],
            TakesTheThirtyFirstOfApril when digits[..4] == "3104" => "0105" + digits[4..],
            TakesALeapDayInAnyYear when digits[..4] == "2902" && DeviceClock.Parse(digits) is null => "0103" + digits[4..],
            TakesMonthZero when digits[2..4] == "00" => digits[..2] + "01" + digits[4..],
            TakesMonthThirteen when digits[2..4] == "13" => digits[..2] + "01" + digits[4..],
            TakesHourTwentyFour when digits[6..8] == "24" => digits[..6] + "00" + digits[8..],
            TakesMinuteSixty when digits[8..10] == "60" => digits[..8] + "00" + digits[10..],
            TakesSecondSixty when digits[10..] == "60" => digits[..10] + "00",
            DateWriteTakesLetters => digits.Replace('A', '0'),
            RefusesLeapDays when digits[..4] == "2902" => "",
            _ => digits,
        };

    private string ReadNumber()
    {
        Advance(Fault == ReadingTheNumberAdvancesIt ? 1 : 0);
        return Ascii.Digits(_number, Fault == NumberReadWithoutPadding ? 1 : 6);
    }

    private string WriteNumber(string digits)
    {
        if (Fault == NumberWriteTakesLetters)
        {
            digits = string.Concat(digits.Select(digit => char.IsAsciiDigit(digit) ? digit : '0'));
        }

        int lowest = _build.NeverLowersItsNumber ? _number : _build.LowestNumber;
        if (!Ascii.IsNumber(digits, 6) || Ascii.Number(digits) < lowest)
        {
            return Refused;
        }

        _number = Fault switch
        {
            NumberWriteSaysDoneButDoesNothing => _number,
            NumberKeptInSixteenBits => Ascii.Number(digits) & 0xFFFF,
            _ => Ascii.Number(digits),
        };
        return _build.Written;
    }

    private void Advance(int count) => _number = _number + count > 999_999 ? _build.LowestNumber : _number + count;
}
