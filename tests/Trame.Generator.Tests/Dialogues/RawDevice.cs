using System.Buffers;
using System.Text;
using Trame.Devices;

namespace Trame.Generator.Tests.Dialogues;

/// <summary>A device that reads frames without any generated code.</summary>
/// <param name="framing">Its frames.</param>
/// <param name="clock">The time.</param>
/// <param name="answer">Obeys a message, and gives the reply or null.</param>
internal sealed class RawDevice(Framing framing, VirtualClock clock, Func<string, string> answer) : IProcedure
{
    private readonly Queue<(TimeSpan At, string Bytes)> _replies = [];
    private string _heard = "";
    private TimeSpan _lastHeard;

    public bool IgnoresChecksums { get; init; }

    /// <summary>The silence after which it drops an unfinished frame.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(0.5);

    public Func<TimeSpan> NextDelay { get; init; } = () => TimeSpan.Zero;

    public TimeSpan? WakeIn => _replies.TryPeek(out (TimeSpan At, string) next) ? next.At - clock.Elapsed : null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            _heard = (clock.Elapsed - _lastHeard > Patience ? "" : _heard) + (char)value;
            _lastHeard = clock.Elapsed;
            if (framing.Unwrap(_heard) is { } message)
            {
                Take(message);
                _heard = "";
            }
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        while (WakeIn <= TimeSpan.Zero)
        {
            output.Write(Encoding.Latin1.GetBytes(_replies.Dequeue().Bytes));
        }
    }

    private void Take(string message)
    {
        bool isSound = IgnoresChecksums || _heard.EndsWith(framing.Wrap(message), StringComparison.Ordinal);
        if (isSound && answer(message) is { } reply)
        {
            _replies.Enqueue((clock.Elapsed + NextDelay(), framing.Wrap(reply)));
        }
    }
}
