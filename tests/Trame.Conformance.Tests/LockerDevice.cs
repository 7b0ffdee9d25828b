using System.Buffers;
using System.Globalization;
using System.Text;
using Trame.Commands;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>The device of locker.trame, written by hand on raw bytes.</summary>
internal sealed class LockerDevice(LockerFault fault = LockerFault.None) : IProcedure
{
    private const char Stx = '\x02';
    private const char Etx = '\x03';
    private const string Address = "07";
    private const int FullLevel = 100;

    private string _frame = "";

    public int Level { get; private set; } = 40;

    public List<string> Heard { get; } = [];

    public TimeSpan? WakeIn => null;

    public static Task<Report> JudgeAsync(LockerDevice device, Effect allow = Effect.Destructive, RunOptions options = null)
    {
        var suite = new ConformanceSuite(Locker.LockerProtocol.Descriptor);
        RunTarget target = RunTarget.Device(new SimulatedLink(device, new VirtualClock()), "<the> \"locker\"");
        return ConformanceRun.RunAsync([suite], target, (options ?? new RunOptions()) with { Allow = allow });
    }

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        if (fault == LockerFault.NeedsOnePiece)
        {
            _frame = "";
        }

        foreach (char next in Encoding.Latin1.GetString(bytes))
        {
            bool isTakenForAStart = fault == LockerFault.TakesAChecksumForAStart && next == Stx;
            if (_frame.EndsWith(Etx) && !isTakenForAStart)
            {
                output.Write(Encoding.Latin1.GetBytes(ReplyTo(_frame, checksum: next)));
                _frame = "";
            }
            else
            {
                bool restarts = next == Stx && fault != LockerFault.NeverRestarts;
                _frame = restarts ? $"{Stx}" : _frame + next;
            }
        }
    }

    public void Wake(IBufferWriter<byte> output) { }

    private static char Xor(string text) => (char)text.Aggregate(0, (all, next) => all ^ next);

    private string ReplyTo(string frame, char checksum)
    {
        const string Head = "\u0002" + Address;
        bool isSound =
            frame.StartsWith(Head, StringComparison.Ordinal) && (checksum == Xor(frame) || fault == LockerFault.IgnoresTheChecksum);
        string data = isSound ? Answer(frame[Head.Length..^1]) : null;
        if (data is null)
        {
            return "";
        }

        string from = fault == LockerFault.AnswersFromAnotherAddress ? "08" : Address;
        string reply = $"{Stx}{from}{data}{Etx}";
        return reply + Xor(reply);
    }

    private string SetLevel(int level)
    {
        if (level > FullLevel && fault != LockerFault.TakesAnyLevel)
        {
            return "NO";
        }

        if (fault != LockerFault.ForgetsTheLevel)
        {
            Level = Math.Min(level, FullLevel);
        }

        return "OK";
    }

    private string Answer(string request)
    {
        Heard.Add(request);
        return request[0] switch
        {
            'R' => fault == LockerFault.SendsMarkup ? "<script>]]>&\"\u001b[2J" : $"L{Level:000}",
            'S' => SetLevel(int.Parse(request[1..], CultureInfo.InvariantCulture)),
            'U' => request == "U4711" ? "OK" : "NO",
            'W' => "OK",
            _ => null,
        };
    }
}
