using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Masks the secrets of requests and answers that travel in a frame's plain text, as the frames of a capture come.</summary>
internal sealed class CaptureMask
{
    private readonly Protocol _protocol;
    private readonly List<TypeDescriptor> _secretReplies;
    private readonly List<TypeDescriptor> _frames;
    private readonly List<TypeDescriptor> _messages;
    private readonly bool _carriesSecrets;
    private bool _awaitsSecrets;

    public CaptureMask(Protocol protocol)
    {
        _protocol = protocol;
        _frames = [.. protocol.Descriptor.Types.Where(type => type.IsFrame)];
        _messages = [.. protocol.Descriptor.Types.Where(type => !type.IsFrame)];
        DeviceOutput output = DeviceOutput.Of(protocol.Descriptor);
        _secretReplies = [.. output.Contents.Where(type => type.HoldsSecret && !type.IsFrame)];
        _carriesSecrets = _secretReplies.Count > 0 || protocol.Descriptor.Commands.Any(command => command.Request.HoldsSecret);
        HidesNoise = _carriesSecrets || _frames.Exists(frame => frame.HoldsSecret);
    }

    /// <summary>Whether bytes that are no frame may hold a secret.</summary>
    public bool HidesNoise { get; }

    public MessageValue Apply(MessageValue frame)
    {
        if (IsMisread(frame))
        {
            IEnumerable<string> texts = frame.Type.Fields.Select(each => each.Name).Where(name => frame[name] is string or ByteString);
            return texts.Aggregate(frame, (masked, name) => masked.With(name, FieldText.Mask));
        }

        // A field that is a message masks its own secrets.
        string? field = _carriesSecrets ? FrameContent.FieldOf(_protocol.Descriptor, frame.Type) : null;
        if (field is null || frame[field] is not (string or ByteString))
        {
            return frame;
        }

        ByteString content = Carriage.ContentOf(frame[field]);
        string masked = Masked(content, frame.Type.From);
        return masked == content.ToText() ? frame : frame.With(field, masked);
    }

    /// <summary>A frame of free text also reads the bytes of one that holds a secret.</summary>
    private bool IsMisread(MessageValue frame)
    {
        bool mayBe = HidesNoise && !_protocol.Descriptor.HasCustomProcedure && !frame.Type.Traits.StartsWithFixedBytes;
        return mayBe && NearMiss.IsMisread(frame.Type, _frames, frame.Encode());
    }

    private bool IsMalformedSecret(ByteString content)
    {
        if (_protocol.Descriptor.HasCustomProcedure)
        {
            return false;
        }

        bool isKnown =
            _protocol.Identify(content) is not null
            || _messages.Exists(type => type.Reads(content.Span) && !NearMiss.IsLoose(type, content.Span));
        return !isKnown && NearMiss.OfAny(_messages, content.Span);
    }

    private string Masked(ByteString content, Sender from)
    {
        bool isRequest = from == Sender.Host || (from == Sender.Either && _protocol.Identify(content) is not null);
        bool isAwaitedReply = _awaitsSecrets && from != Sender.Host && !DeviceOutput.Of(_protocol.Descriptor).Outcomes.Contains(content);
        bool isSurelyRequest = from == Sender.Host || (isRequest && !_protocol.Descriptor.HasCustomProcedure);
        _awaitsSecrets = isSurelyRequest ? _protocol.AnswerType(content)?.HoldsSecret == true : _awaitsSecrets;

        // An answer may come in blocks, of which none can be read alone.
        if (!isSurelyRequest && (isAwaitedReply || _secretReplies.Exists(type => type.Reads(content.Span))))
        {
            return FieldText.Mask;
        }

        if (IsMalformedSecret(content))
        {
            return FieldText.Mask;
        }

        IEnumerable<string> secrets = isRequest ? _protocol.SecretsIn(content).Where(secret => secret.Length > 0) : [];
        return secrets
            .OrderByDescending(secret => secret.Length)
            .Aggregate(content.ToText(), (text, secret) => text.Replace(secret, FieldText.Mask, StringComparison.Ordinal));
    }
}
