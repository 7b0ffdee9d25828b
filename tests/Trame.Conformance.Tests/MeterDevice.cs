using System.Text;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>A meter written from its manual, with none of our codecs. Each property is something to get wrong.</summary>
internal sealed record MeterDevice
{
    public string Address { get; init; } = "07";

    public string Total { get; init; } = "T0123";

    public string Flow { get; init; } = "F00";

    public string Day { get; init; } = "T0001";

    /// <summary>From the bytes before it, STX and ETX included.</summary>
    public Func<string, string> Checksum { get; init; } = packet => $"{Sum(packet):X2}";

    /// <summary>From what was heard and the packet that answers it.</summary>
    public Func<string, string, string> OnTheLine { get; init; } = (_, packet) => packet;

    public static int Sum(string bytes) => bytes.Sum(code => code) & 0xFF;

    public ScriptedDevice Build()
    {
        string heard = "";
        return new ScriptedDevice { Otherwise = Hear };

        string Hear(string written)
        {
            heard += Encoding.Latin1.GetString(Notation.Parse(written));
            heard = heard[Math.Max(heard.LastIndexOf('\u0002'), 0)..];
            return Answer(heard);
        }
    }

    public Task<Report> JudgeAsync(params string[] only) =>
        Runs.JudgeAsync(Meter.MeterProtocol.Descriptor, Build().Link, options: new() { Only = only });

    private string Answer(string heard)
    {
        string data = heard.ElementAtOrDefault(3) switch
        {
            'T' => Total,
            'F' => Flow,
            _ => Day,
        };
        bool isSound = heard.Length > 6 && heard[^3] == '\u0003' && heard[^2..] == $"{Sum(heard[..^2]):X2}";
        string packet = $"\u0002{Address}{data}\u0003";
        return isSound ? Notation.Format(Encoding.Latin1.GetBytes(OnTheLine(heard, packet + Checksum(packet)))) : "";
    }
}
