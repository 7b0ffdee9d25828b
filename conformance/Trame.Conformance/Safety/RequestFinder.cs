using Trame.Descriptors;
using Trame.Framing;
using Trame.Privacy;

namespace Trame.Conformance.Safety;

/// <summary>
/// Reads bytes as the most obliging device would: one that obeys whatever the address, the checksum or the bounds, and
/// that finds a command at the end of a bad line. Only a sound command hides what stands inside it.
/// </summary>
internal sealed class RequestFinder
{
    private readonly Protocol _protocol;
    private readonly List<TypeDescriptor> _frames;

    public RequestFinder(Protocol protocol)
    {
        _protocol = protocol;
        _frames = [.. FramesOf(protocol.Descriptor)];
        Terminators = [.. _frames.SelectMany(frame => frame.Traits.Terminators).Distinct()];
        LongestFrame = _frames.Select(frame => frame.MaxLength).DefaultIfEmpty().Max();
    }

    public int LongestFrame { get; }

    public IReadOnlyList<ByteString> Terminators { get; }

    /// <summary>Whether requests are lines, which only a terminator sets apart.</summary>
    public bool ReadsLines => IsDefaultProcedure && Terminators.Count > 0 && _frames.Exists(frame => !frame.Traits.HasStartMarker);

    private bool IsDefaultProcedure => !_protocol.Descriptor.HasCustomProcedure;

    /// <summary>The requests that a device reads if it starts listening at an offset.</summary>
    public IEnumerable<SentRequest> In(byte[] bytes, int start = 0)
    {
        var line = new LinePosition(Terminators, _protocol.Descriptor.Fill);
        int at = start;
        while (at < bytes.Length)
        {
            List<SentRequest> found = [.. At(bytes, at, line.IsAtStart)];
            foreach (SentRequest request in found)
            {
                yield return request;
            }

            if (found.Exists(request => request.IsSound))
            {
                at = found.Where(request => request.IsSound).Max(request => request.End);
                line.Restart();
            }
            else
            {
                line.Pass(bytes[at]);
                at++;
            }
        }
    }

    /// <summary>What a request would do, without its framing.</summary>
    public SentRequest? Judge(ByteString content)
    {
        if (_protocol.EffectOf(content) is not { } effect)
        {
            return WithinBounds(content) is { } meant ? new SentRequest(content, meant) : null;
        }

        CommandDescriptor? special = SpecialCase(content);
        return special?.Effect > effect ? new SentRequest(content, special) : new SentRequest(content, _protocol.Identify(content), effect);
    }

    private static IEnumerable<TypeDescriptor> FramesOf(ProtocolDescriptor protocol)
    {
        if (protocol.RequestCarrier is { } carrier)
        {
            return [carrier.Frame];
        }

        IEnumerable<TypeDescriptor> requests = protocol.Commands.Select(command => command.Request).Where(type => type.IsFrame);
        return protocol.HasCustomProcedure ? protocol.FramesFrom(Sender.Host).Union(requests) : requests;
    }

    private IEnumerable<SentRequest> At(byte[] bytes, int at, bool isLineStart)
    {
        // Any bytes are a frame that has neither fixed bytes at its start nor a right checksum.
        IEnumerable<TypeDescriptor> candidates = _frames.Where(frame =>
            isLineStart || frame.Traits.StartsWithFixedBytes || frame.Traits.HasChecksum
        );
        List<SeenFrame> frames = [.. SeenFrame.At(candidates, bytes, at, bytes.Length)];
        IEnumerable<SeenFrame> readings = frames.Count > 0 ? frames : candidates.SelectMany(type => OutOfRange(type, bytes, at));
        foreach (SeenFrame frame in readings)
        {
            bool isSound = bytes.AsSpan(at).StartsWith(frame.Sound.Span);
            bool isFound = isSound || isLineStart || frame.Value.Type.Traits.StartsWithFixedBytes;
            if (isFound && Judge(ContentOf(frame)) is { } request)
            {
                yield return request with
                {
                    Start = at,
                    End = at + frame.Sound.Length,
                    IsSound = isSound,
                };
            }
        }
    }

    private IEnumerable<SeenFrame> OutOfRange(TypeDescriptor type, byte[] bytes, int at)
    {
        byte[]? repaired = IsDefaultProcedure ? Bounds.Repair(type, bytes.AsSpan(at)) : null;
        return repaired is null ? [] : SeenFrame.At([type], repaired, 0, repaired.Length);
    }

    private ByteString ContentOf(SeenFrame frame)
    {
        bool isRequest = _protocol.Descriptor.Commands.Any(command => command.Request == frame.Value.Type);
        bool isBare = isRequest && _protocol.Descriptor.RequestCarrier is null;
        return isBare ? frame.Sound : FrameContent.Of(_protocol.Descriptor, frame.Value) ?? frame.Sound;
    }

    /// <summary>The worst command that a request would be if its numbers were in range.</summary>
    private CommandDescriptor? WithinBounds(ByteString content)
    {
        return IsDefaultProcedure ? _protocol.Descriptor.Commands.Where(ReadsRepaired).MaxBy(command => command.Effect) : null;

        bool ReadsRepaired(CommandDescriptor command)
        {
            byte[]? repaired = Bounds.Repair(command.Request, content.Span);
            return repaired is not null && command.Request.Reads(repaired);
        }
    }

    /// <summary>A spec may give one value of a command's field a command of its own, after the general one.</summary>
    private CommandDescriptor? SpecialCase(ByteString content)
    {
        IReadOnlyList<CommandDescriptor> commands = _protocol.Descriptor.HasCustomProcedure ? [] : _protocol.Descriptor.Commands;
        TypeDescriptor? strictest = Strictness.Best(commands.Select(command => command.Request), content);
        return commands.FirstOrDefault(command => command.Request == strictest);
    }
}
