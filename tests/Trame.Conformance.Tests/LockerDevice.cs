using System.Buffers;
using System.Globalization;
using System.Text;
using Trame.Commands;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>The device of locker.trame, written by hand on raw bytes.</summary>
internal sealed class LockerDevice(LockerFault fault = LockerFault.None) : IProcedure
{
    private string _frame = "";

    public int Level { get; private set; } = 40;

    public List<string> Heard { get; } = [];

    public TimeSpan? WakeIn => null;

    public static Task<Report> JudgeAsync(LockerDevice device, Effect allow = Effect.Destructive, RunOptions options = null) =>
        ConformanceRun.RunAsync(
            [new(Locker.LockerProtocol.Descriptor)],
            RunTarget.Device(new SimulatedLink(device, new()), "<the> \"locker\""),
            (options ?? new()) with
            {
                Allow = allow,
            }
        );

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        _frame = fault == LockerFault.NeedsOnePiece ? "" : _frame;
        foreach (char next in Encoding.Latin1.GetString(bytes))
        {
            if (_frame.EndsWith('\x03') && !(fault == LockerFault.TakesAChecksumForAStart && next == '\x02'))
            {
                bool isSound =
                    _frame.StartsWith("\u000207", StringComparison.Ordinal)
                    && (next == Xor(_frame) || fault == LockerFault.IgnoresTheChecksum);
                string answer =
                    isSound && Answer(_frame[3..^1]) is { } data
                        ? $"\u0002{(fault == LockerFault.AnswersFromAnotherAddress ? "08" : "07")}{data}\u0003"
                        : null;
                output.Write(answer is null ? [] : Encoding.Latin1.GetBytes(answer + Xor(answer)));
                _frame = "";
            }
            else
            {
                _frame = next == '\x02' && fault != LockerFault.NeverRestarts ? "\u0002" : _frame + next;
            }
        }
    }

    public void Wake(IBufferWriter<byte> output) { }

    private static char Xor(string text) => (char)text.Aggregate(0, (all, next) => all ^ next);

    private string Answer(string request)
    {
        Heard.Add(request);
        if (
            request[0] == 'S'
            && int.Parse(request[1..], CultureInfo.InvariantCulture) is var level
            && (level <= 100 || fault == LockerFault.TakesAnyLevel)
        )
        {
            Level = fault == LockerFault.ForgetsTheLevel ? Level : Math.Min(level, 100);
            return "OK";
        }

        return request[0] switch
        {
            'R' => fault == LockerFault.SendsMarkup ? "<script>]]>&\"\u001b[2J" : $"L{Level:000}",
            'S' => "NO",
            'U' => request == "U4711" ? "OK" : "NO",
            'W' => "OK",
            _ => null,
        };
    }
}
