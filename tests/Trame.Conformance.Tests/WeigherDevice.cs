using System.Buffers;
using System.Text;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>The device of weigher.trame, on raw bytes.</summary>
internal sealed class WeigherDevice : IProcedure
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(250);

    private readonly VirtualClock _clock = new();
    private readonly WeigherFault _fault;
    private string _line = "";
    private TimeSpan _nextWeight;

    public WeigherDevice(WeigherFault fault)
    {
        _fault = fault;
        Link = new SimulatedLink(this, _clock);
    }

    public SimulatedLink Link { get; }

    public List<string> Heard { get; } = [];

    public bool IsStreaming { get; private set; }

    public bool IsSignedOn { get; private set; }

    public TimeSpan? WakeIn => IsStreaming ? _nextWeight - _clock.Elapsed : null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        string[] lines = (_line + Encoding.Latin1.GetString(bytes)).Split('\r');
        _line = lines[^1];
        foreach (string line in lines[..^1])
        {
            Heard.Add(line);
            output.Write(Encoding.Latin1.GetBytes(Answer(line)));
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (WakeIn <= TimeSpan.Zero)
        {
            output.Write("W00777\r"u8);
            _nextWeight = _clock.Elapsed + Period;
        }
    }

    private string Answer(string line)
    {
        switch (line)
        {
            case "W?":
                return "W00777\r";
            case "N?":
                return IsSignedOn ? "N0042\r" : "NO\r";
            case "GO" or "HALT":
                IsStreaming = line == "GO" ? _fault != WeigherFault.NeverStreams : IsStreaming && _fault == WeigherFault.NeverStops;
                _nextWeight = _clock.Elapsed + Period;
                return "OK\r";
            case "DOOR":
                return _fault switch
                {
                    WeigherFault.SilentDoor => "OK\r",
                    WeigherFault.WrongDoor => "OK\r!D0\r",
                    _ => "!D1\rOK\r",
                };
            case "OFF" or "FAST":
                IsSignedOn &= line != "OFF";
                return "OK\r";
            case ['O', 'N', ' ', ..]:
                IsSignedOn = line == "ON 4711" && _fault != WeigherFault.OtherPassword;
                return IsSignedOn ? "OK\r" : "NO\r";
            default:
                return "";
        }
    }
}
