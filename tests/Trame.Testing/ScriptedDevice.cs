using System.Buffers;
using Trame.Devices;
using Trame.Text;

namespace Trame.Testing;

/// <summary>A device that only follows a script of literal bytes, in the standards' notation, on virtual time.</summary>
public sealed class ScriptedDevice : IProcedure
{
    private readonly Queue<(string Cue, string Reply, double Delay)> _script = [];
    private readonly PriorityQueue<byte[], (TimeSpan, int)> _due = new();
    private string _unanswered = "";
    private int _replies;

    public ScriptedDevice() => Link = new(this, Clock);

    public VirtualClock Clock { get; } = new();

    /// <summary>The host's end of the line.</summary>
    public SimulatedLink Link { get; }

    /// <summary>Each write of the host, with its time in seconds.</summary>
    public List<(double At, string Bytes)> Writes { get; } = [];

    public string Heard => string.Concat(Writes.Select(write => write.Bytes));

    /// <summary>Answers whatever the script has no step for.</summary>
    public Func<string, string> Otherwise { get; init; }

    public TimeSpan? WakeIn => _due.TryPeek(out _, out (TimeSpan At, int) next) ? next.At - Clock.Elapsed : null;

    /// <summary>Once the host has sent the cue, replies. An empty cue follows the step before at once.</summary>
    public ScriptedDevice On(string cue, string reply, double afterSeconds = 0)
    {
        _script.Enqueue((cue, reply, afterSeconds));
        return this;
    }

    public ScriptedDevice Send(string bytes, double afterSeconds)
    {
        _due.Enqueue(Notation.Parse(bytes), (Clock.Elapsed + TimeSpan.FromSeconds(afterSeconds), _replies++));
        return this;
    }

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        Writes.Add((Clock.Elapsed.TotalSeconds, Notation.Format(bytes)));
        _unanswered += Writes[^1].Bytes;
        if (_script.Count == 0 && Otherwise is not null)
        {
            Send(Otherwise(Writes[^1].Bytes), 0);
        }

        while (
            _script.TryPeek(out (string Cue, string Reply, double Delay) step) && _unanswered.Contains(step.Cue, StringComparison.Ordinal)
        )
        {
            _script.Dequeue();
            _unanswered = "";
            Send(step.Reply, step.Delay);
        }
    }

    public void Wake(IBufferWriter<byte> output) => output.Write(WakeIn <= TimeSpan.Zero ? _due.Dequeue() : []);
}
