using System.Buffers;
using System.Globalization;
using System.Text;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>An instrument that keeps all that it hears until LF, for however long.</summary>
internal sealed class VoltmeterDevice(TimeProvider time) : IProcedure
{
    private readonly StringBuilder _line = new();
    private DateTimeOffset _muteUntil = DateTimeOffset.MinValue;

    public List<string> Heard { get; } = [];

    public int Range { get; private set; } = 10;

    public bool HasInputs { get; init; } = true;

    /// <summary>For how long a line makes it mute, once it has obeyed it. It is given how often it has heard that line.</summary>
    public Func<string, int, TimeSpan> Stalls { get; init; } = (_, _) => TimeSpan.Zero;

    public TimeSpan? WakeIn => null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            if (time.GetUtcNow() >= _muteUntil)
            {
                output.Write(Encoding.ASCII.GetBytes(Take((char)value)));
            }
        }
    }

    public void Wake(IBufferWriter<byte> output) { }

    private string Take(char character)
    {
        if (character != '\n')
        {
            _line.Append(character);
            return "";
        }

        string line = _line.ToString();
        _line.Clear();
        Heard.Add(line);
        string reply = Obey(line);
        TimeSpan stall = Stalls(line, Heard.Count(earlier => earlier == line));
        _muteUntil = time.GetUtcNow() + stall;
        return stall > TimeSpan.Zero ? "" : reply + "\n";
    }

    private string Obey(string line)
    {
        if (line.StartsWith("RANGE ", StringComparison.Ordinal) && int.TryParse(line[6..], CultureInfo.InvariantCulture, out int volts))
        {
            Range = volts;
            return "OK";
        }

        return line switch
        {
            "*IDN?" => "ID METER",
            "RANGE?" => Range.ToString("00", CultureInfo.InvariantCulture),
            ['I', 'N', >= '1' and <= '4', '?'] when HasInputs => "05",
            _ => "ERR",
        };
    }
}
