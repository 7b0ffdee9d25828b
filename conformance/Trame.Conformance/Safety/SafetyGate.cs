using Trame.Commands;

namespace Trame.Conformance.Safety;

/// <summary>Judges every byte before it goes to a device, together with the bytes before it that made no command.</summary>
internal sealed class SafetyGate(Protocol protocol, Effect allow, bool hasSoftwareParity)
{
    private const int MostPauses = 16;

    private readonly RequestFinder _finder = new(protocol);

    /// <summary>The offsets in <see cref="_unfinished"/> at which a device may have started afresh.</summary>
    private List<int> _pauses = [];
    private byte[] _unfinished = [];

    /// <summary>Notes a silence or a reply, after which a device may have dropped what it had.</summary>
    public void NotePause()
    {
        if (_unfinished.Length > 0 && !_pauses.Contains(_unfinished.Length))
        {
            _pauses = [.. _pauses.TakeLast(MostPauses), _unfinished.Length];
        }
    }

    /// <summary>Lets bytes through, or gives the request that they would make and the run does not allow.</summary>
    public SentRequest? Refuse(ReadOnlySpan<byte> bytes)
    {
        if (allow == Effect.Destructive)
        {
            return null;
        }

        byte[] line = [.. _unfinished, .. bytes];
        List<SentRequest> made = [.. Readings(line).Where(request => request.End > _unfinished.Length)];
        if (made.Where(request => request.Effect > allow).MaxBy(request => request.Effect) is { } refused)
        {
            return refused;
        }

        int done = made.Select(request => request.End).Append(line.Length - _finder.LongestFrame).Append(0).Max();
        _unfinished = line[done..];
        _pauses = [.. _pauses.Select(pause => pause - done).Where(pause => pause > 0)];
        return null;
    }

    private IEnumerable<SentRequest> Readings(byte[] line)
    {
        // A device that ignores parity reads such a byte as if it were right.
        bool hasWrongParity = hasSoftwareParity && !System.Text.Ascii.IsValid(line);
        byte[][] views = hasWrongParity ? [line, [.. line.Select(value => (byte)(value & 0x7F))]] : [line];
        return views.SelectMany(view => _pauses.Prepend(0).SelectMany(start => _finder.In(view, start)));
    }
}
