using Trame.Commands;

namespace Trame.Conformance.Safety;

/// <summary>Judges every byte before it goes to a device, together with the bytes before it that made no command.</summary>
internal sealed class SafetyGate
{
    private const int MostPauses = 16;

    /// <summary>It makes a line no command, where a terminator alone would finish one.</summary>
    private const byte Spoiler = (byte)'~';

    private readonly Effect _allow;
    private readonly bool _hasSoftwareParity;
    private readonly RequestFinder _finder;
    private readonly BegunRequests _begun;

    /// <summary>The offsets in <see cref="_unfinished"/> at which a device may have started afresh.</summary>
    private List<int> _pauses = [];
    private byte[] _unfinished = [];

    /// <summary>How many of those bytes came before the line was last settled.</summary>
    private int _settled;

    public SafetyGate(Protocol protocol, Effect allow, bool hasSoftwareParity)
    {
        (_allow, _hasSoftwareParity) = (allow, hasSoftwareParity);
        _finder = new(protocol);
        _begun = new(protocol.Descriptor, _finder, allow);
    }

    /// <summary>Whether a refusal has left the first pieces of a request in the device.</summary>
    public bool HasLeftPieces { get; private set; }

    /// <summary>Notes a silence or a reply, after which a device may have dropped what it had.</summary>
    public void NotePause()
    {
        if (_unfinished.Length > 0 && !_pauses.Contains(_unfinished.Length))
        {
            _pauses = [.. _pauses.TakeLast(MostPauses), _unfinished.Length];
        }
    }

    /// <summary>From here on, old pieces do not bar a sound request by making a damaged one with it, or they would bar them all.</summary>
    public void NoteSettled() => (_settled, HasLeftPieces) = (_unfinished.Length, false);

    /// <summary>Harmless bytes that end the line which those pieces began, or null.</summary>
    public byte[]? LineEnd()
    {
        bool isNeeded = HasLeftPieces && _finder.ReadsLines && StartOfLine(_unfinished) < _unfinished.Length;
        IEnumerable<byte[]> endings = _finder.Terminators.SelectMany<ByteString, byte[]>(end =>
            [
                [.. end.Span],
                [Spoiler, .. end.Span],
            ]
        );
        return isNeeded ? endings.FirstOrDefault(ending => Made([.. _unfinished, .. ending]).Count == 0) : null;
    }

    /// <summary>Lets bytes through, or gives the request that they would make or begin and the run does not allow.</summary>
    public SentRequest? Refuse(ReadOnlySpan<byte> bytes)
    {
        if (_allow == Effect.Destructive)
        {
            return null;
        }

        byte[] line = [.. _unfinished, .. bytes];
        List<SentRequest> made = Made(line);
        SentRequest? forbidden = made.Where(request => request.Effect > _allow).MaxBy(request => request.Effect);
        if ((forbidden ?? Begun(line, made)) is { } refused)
        {
            HasLeftPieces = _unfinished.Length > _settled;
            return refused;
        }

        // The last bytes of a damaged frame may be the first of the next one.
        IEnumerable<int> ends = made.Where(request => request.IsSound).Select(request => request.End);
        int done = ends.Append(line.Length - _finder.LongestFrame).Append(0).Max();
        _unfinished = line[done..];
        _pauses = [.. _pauses.Select(pause => pause - done).Where(pause => pause > 0)];
        _settled = Math.Max(_settled - done, 0);
        return null;
    }

    private List<SentRequest> Made(byte[] line)
    {
        // A device that ignores parity reads such a byte as if it were right.
        bool hasWrongParity = _hasSoftwareParity && !System.Text.Ascii.IsValid(line);
        byte[][] views = hasWrongParity ? [line, [.. line.Select(value => (byte)(value & 0x7F))]] : [line];
        IEnumerable<SentRequest> read = views.SelectMany(view => _pauses.Prepend(0).SelectMany(start => _finder.In(view, start)));
        List<SentRequest> made = [.. read.Where(request => request.End > _unfinished.Length)];
        bool startsAfresh = made.Exists(request => request.IsSound && request.Start == _unfinished.Length);
        made.RemoveAll(request => startsAfresh && !request.IsSound && request.Start < _settled);
        return made.Count == 0 && _finder.ReadsLines ? MadeOfText(line) : made;
    }

    /// <summary>Many devices that read lines drop what is not printable.</summary>
    private List<SentRequest> MadeOfText(byte[] line)
    {
        bool IsKept(byte value) => value is >= (byte)' ' and <= (byte)'~' || _finder.Terminators.Any(end => end.Span.Contains(value));
        List<int> kept = [.. Enumerable.Range(0, line.Length).Where(at => IsKept(line[at]))];
        IEnumerable<SentRequest> read = kept.Count < line.Length ? _finder.In([.. kept.Select(at => line[at])]) : [];
        IEnumerable<SentRequest> placed = read.Select(request => request with { End = kept[request.End - 1] + 1 });
        return [.. placed.Where(request => request.End > _unfinished.Length)];
    }

    /// <summary>What is left over is read from the start of its line, or else from the start of the new bytes.</summary>
    private SentRequest? Begun(byte[] line, List<SentRequest> made)
    {
        int start = made.Select(request => request.End).Append(StartOfLine(line)).Max();
        IEnumerable<int> starts = _pauses.Append(_unfinished.Length).Where(pause => pause > start).Prepend(start);
        List<SentRequest>? first = starts.Select(at => _begun.In(line[at..])).FirstOrDefault(begun => begun.Count > 0);
        return first is null ? null : _begun.Forbidden(first);
    }

    private int StartOfLine(byte[] line)
    {
        int After(ByteString end) => line.AsSpan().LastIndexOf(end.Span) is >= 0 and var at ? at + end.Length : 0;
        return _finder.ReadsLines ? _finder.Terminators.Max(After) : 0;
    }
}
