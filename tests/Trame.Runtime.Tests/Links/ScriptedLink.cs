using Trame.Devices;
using Trame.Links;
using Trame.Text;

namespace Trame.Runtime.Tests.Links;

/// <summary>A link on virtual time whose reads meet each step in turn: a text, an exception, or a silence. Then it is closed.</summary>
internal sealed class ScriptedLink(params object[] steps) : ILink
{
    private int _next;

    public static ParityException WrongParity => new("Wrong parity.");

    public VirtualClock Clock { get; } = new();

    public TimeProvider Time => Clock;

    public List<string> Written { get; } = [];

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        object step = steps.ElementAtOrDefault(_next);
        _next++;
        switch (step)
        {
            case string text:
                byte[] bytes = Notation.Parse(text);
                bytes.CopyTo(buffer);
                return ValueTask.FromResult(bytes.Length);
            case TimeSpan silence when timeout != Timeout.InfiniteTimeSpan && timeout < silence:
                // The next read meets the rest of the silence.
                _next--;
                steps[_next] = silence - timeout;
                Clock.Advance(timeout);
                return ValueTask.FromResult(0);
            case TimeSpan silence:
                Clock.Advance(silence);
                return ReadAsync(buffer, timeout, cancellationToken);
            case Exception failure:
                throw failure;
            default:
                throw new LinkException("The script has ended.");
        }
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        Written.Add(Notation.Format(bytes.Span));
        return ValueTask.CompletedTask;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
