using Trame.Commands;

namespace Trame.Conformance.Safety;

/// <summary>Judges every byte before it goes to a device, together with the bytes before it that made no command.</summary>
internal sealed class SafetyGate
{
    private const int MostPauses = 16;
    private const int WithoutParityBit = 0x7F;

    /// <summary>It makes a line no command, where a terminator alone would finish one.</summary>
    private const byte Spoiler = (byte)'~';

    private readonly Effect _allow;
    private readonly bool _hasSoftwareParity;
    private readonly RequestFinder _finder;
    private readonly BegunRequests _begun;
    private readonly JoinedBlocks? _joined;

    /// <summary>The offsets in <see cref="_unfinished"/> at which a device may have started afresh.</summary>
    private List<int> _pauses = [];

    /// <summary>The bytes that were sent since the last whole request, which the device may still hold.</summary>
    private byte[] _unfinished = [];

    /// <summary>How many of those bytes came before the line was last settled.</summary>
    private int _settled;

    public SafetyGate(Protocol protocol, Effect allow, bool hasSoftwareParity)
    {
        _allow = allow;
        _hasSoftwareParity = hasSoftwareParity;
        _finder = new RequestFinder(protocol);
        _begun = new BegunRequests(protocol.Descriptor, _finder, allow);
        _joined = protocol.Descriptor is { RequestCarrier: { } carrier, Delivery.End: { } end }
            ? new JoinedBlocks(carrier, end, _finder)
            : null;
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
    public void NoteSettled()
    {
        _settled = _unfinished.Length;
        HasLeftPieces = false;
    }

    /// <summary>Harmless bytes that end the line which those pieces began, or null.</summary>
    public byte[]? LineEnd()
    {
        bool isNeeded = HasLeftPieces && _finder.ReadsLines && StartOfLine(_unfinished) < _unfinished.Length;
        IEnumerable<byte[]> endings = _finder.Terminators.SelectMany(EndingsWith);
        return isNeeded ? endings.FirstOrDefault(ending => Made([.. _unfinished, .. ending]).Count == 0) : null;
    }

    /// <summary>Harmless bytes that end a line which some bytes leave open, or null. It is for a gate that has seen nothing yet.</summary>
    public byte[]? EndOfLine(byte[] sent, ByteString padding)
    {
        int afterRequests = _finder.In(sent).Where(request => request.IsSound).Select(request => request.End).DefaultIfEmpty().Max();
        byte[] open = sent[Math.Max(StartOfLine(sent), afterRequests)..];
        if (!_finder.ReadsLines || open.AsSpan().IndexOfAnyExcept(padding.Span) < 0)
        {
            return null;
        }

        // The spoiler is tried first, since a device may know commands and short forms that its spec does not.
        IEnumerable<byte[]> endings = _finder.Terminators.SelectMany(terminator => EndingsWith(terminator).Reverse());
        return endings.FirstOrDefault(ending => Made([.. open, .. ending]).Count == 0);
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
        SentRequest? refused = forbidden ?? Begun(line, made) ?? _joined?.Refuse(bytes, _allow);
        if (refused is null)
        {
            KeepUnfinished(line, made);
        }
        else
        {
            HasLeftPieces = _unfinished.Length > _settled;
        }

        return refused;
    }

    private static IEnumerable<byte[]> EndingsWith(ByteString terminator)
    {
        yield return [.. terminator.Span];
        yield return [Spoiler, .. terminator.Span];
    }

    private void KeepUnfinished(byte[] line, List<SentRequest> made)
    {
        // Only a sound request is done with: the last bytes of a damaged frame may be the first of the next one.
        int afterSound = made.Where(request => request.IsSound).Select(request => request.End).DefaultIfEmpty().Max();
        int tooOldForAFrame = line.Length - _finder.LongestFrame;
        int done = Math.Max(afterSound, tooOldForAFrame);
        _unfinished = line[done..];
        _pauses = [.. _pauses.Select(pause => pause - done).Where(pause => pause > 0)];
        _settled = Math.Max(_settled - done, 0);
    }

    /// <summary>The requests that the new bytes at the end of a line would complete, wherever a device started to read.</summary>
    private List<SentRequest> Made(byte[] line)
    {
        // A device that ignores parity reads such a byte as if it were right.
        bool hasWrongParity = _hasSoftwareParity && !System.Text.Ascii.IsValid(line);
        byte[][] views = hasWrongParity ? [line, [.. line.Select(value => (byte)(value & WithoutParityBit))]] : [line];
        IEnumerable<SentRequest> read = views.SelectMany(view => _pauses.Prepend(0).SelectMany(start => _finder.In(view, start)));
        List<SentRequest> made = [.. read.Where(request => request.End > _unfinished.Length)];

        // Pieces from before the line was settled do not count against a sound request.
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
        return _finder.ReadsLines ? _finder.Terminators.Max(AfterLast) : 0;

        int AfterLast(ByteString terminator)
        {
            int at = line.AsSpan().LastIndexOf(terminator.Span);
            return at < 0 ? 0 : at + terminator.Length;
        }
    }
}
