using System.Buffers;
using Trame.Devices;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>
/// A device on raw bytes that answers each line, forgets one that stops for half a second, and may talk by a clock of its own.
/// </summary>
internal sealed class LineDevice(VirtualClock clock, Func<string, string> answer, char end = '\r', int afterEnd = 0) : IProcedure
{
    private readonly List<byte> _line = [];
    private TimeSpan _lastHeard;
    private TimeSpan _nextTalk;

    public List<string> Heard { get; } = [];

    public bool Forgets { get; init; } = true;

    public (string Bytes, double EverySeconds)? Chatter { get; init; }

    public TimeSpan? WakeIn => Chatter is null ? null : _nextTalk - clock.Elapsed;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        if (Forgets && clock.Elapsed - _lastHeard > TimeSpan.FromSeconds(0.5))
        {
            _line.Clear();
        }

        _lastHeard = clock.Elapsed;
        foreach (byte value in bytes)
        {
            _line.Add(value);
            if (_line.Count > afterEnd && _line[^(afterEnd + 1)] == end)
            {
                Heard.Add(Notation.Format([.. _line]));
                output.Write(Notation.Parse(answer(Heard[^1])));
                _line.Clear();
            }
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (Chatter is var (bytes, everySeconds) && WakeIn <= TimeSpan.Zero)
        {
            output.Write(Notation.Parse(bytes));
            _nextTalk = clock.Elapsed + TimeSpan.FromSeconds(everySeconds);
        }
    }
}
