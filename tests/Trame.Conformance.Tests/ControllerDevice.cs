using System.Text.RegularExpressions;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>The device of controller.trame and dial.trame, on raw bytes. It logs every change that it obeys.</summary>
internal sealed class ControllerDevice
{
    public ControllerDevice(bool forgets = true)
    {
        var clock = new VirtualClock();
        Link = new(new LineDevice(clock, Answer) { Forgets = forgets }, clock);
    }

    public SimulatedLink Link { get; }

    public List<string> Changes { get; } = [];

    public string Value { get; private set; } = "123";

    public string Refuses { get; set; }

    /// <summary>Hears of a change before it is made, and may throw.</summary>
    public Action<string> BeforeChange { get; set; }

    private string Answer(string line)
    {
        bool isWrite = Regex.IsMatch(line, "^S[0-9]{3}<CR>$");
        if (!isWrite && line is not ("T<CR>" or "P<HT><CR>"))
        {
            return Regex.IsMatch(line, "^(STAT|P<(SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS)>)<CR>$") ? $"V{Value}<CR>" : "";
        }

        if (line == Refuses)
        {
            return "NO<CR>";
        }

        BeforeChange?.Invoke(line);
        Changes.Add(line);
        Value = isWrite ? line[1..4] : Value;
        return "OK<CR>";
    }
}
