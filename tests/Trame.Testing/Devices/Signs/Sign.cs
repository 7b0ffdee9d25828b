using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Trame.Devices;
using static Trame.Testing.Devices.Signs.SignQuirk;

namespace Trame.Testing.Devices.Signs;

/// <summary>The signs of car park 01 of controller 01, with their one port.</summary>
public sealed class Sign(SignQuirk quirk) : ISimulator, IProcedure
{
    private const char Soh = '\u0001';
    private const char Eot = '\u0004';
    private const string Layout = @"^\x01(?<controller>\d\d)(?<park>\d\d)\x1D(?<places>\d{1,4})\x1D(?<status>[ CFAM])\x04$";

    private string _frame = "";
    private string? _shown;

    public event Action<string>? Displayed;

    public TimeSpan? WakeIn => null;

    public IProcedure OpenPort() => this;

    public string? Observe(string part) => part == "controller 01, car park 01" ? _shown : null;

    public void Wake(IBufferWriter<byte> output) { }

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        _frame = quirk == TakesNoSplitFrame ? "" : _frame;
        foreach (char character in Encoding.Latin1.GetString(bytes))
        {
            bool startsAfresh = character == Soh && quirk != NeverRecoversFromACutFrame;
            _frame = startsAfresh ? $"{character}" : _frame + character;
            if (character != Eot)
            {
                continue;
            }

            Obey(Regex.Match(_frame, Layout));
            _frame = "";
            if (quirk == TakesOneFrameASegment)
            {
                return;
            }
        }
    }

    private void Obey(Match frame)
    {
        bool isOurController = frame.Groups["controller"].Value == "01" || quirk == ObeysAnyController;
        bool isOurCarPark = frame.Groups["park"].Value == "01" || quirk == ObeysAnyCarPark;
        if (!frame.Success || !isOurController || !isOurCarPark || quirk == ShowsNothing)
        {
            return;
        }

        _shown = Wording(frame.Groups["status"].Value, Ascii.Number(frame.Groups["places"].Value));
        Displayed?.Invoke(_shown);
    }

    private string Wording(string status, int places) =>
        status switch
        {
            "C" when quirk == CountComesBeforeFull && places > 0 => Ascii.Digits(places, 1),
            "F" when quirk == ZeroComesBeforeClosed && places == 0 => "FULL",
            " " when quirk == StaysOff && _shown == "OFF" => "OFF",
            "C" => "FULL",
            "F" => "CLOSED",
            "A" => "OFF",
            "M" => "FORCED_MESSAGE",
            _ => Ascii.Digits(places, 1),
        };
}
