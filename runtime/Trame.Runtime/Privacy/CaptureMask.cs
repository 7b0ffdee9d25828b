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
    private bool _isInsideMessage;

    /// <summary>Whether noise began like a frame with a secret, and no frame since has shown that it is over.</summary>
    private bool _mayBeInsideSecretFrame;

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

    public void NoteNoise(ByteString noise) =>
        _mayBeInsideSecretFrame |= _frames.Exists(frame => frame.HoldsSecret && frame.IndexOfStart(noise.Span) >= 0);

    public MessageValue Apply(MessageValue frame)
    {
        _mayBeInsideSecretFrame &= MayBeChance(frame.Type);
        if (_mayBeInsideSecretFrame || IsMisread(frame))
        {
            return WithoutTexts(frame);
        }

        // A field that is a message masks its own secrets.
        string? field = _carriesSecrets ? FrameContent.FieldOf(_protocol.Descriptor, frame.Type) : null;
        if (field is null || frame[field] is not (string or ByteString))
        {
            return frame;
        }

        // A piece of a message cannot be read, so nothing shows where its secrets are.
        if (IsPieceOfMessage(frame))
        {
            return frame.With(field, FieldText.Mask);
        }

        ByteString content = Carriage.ContentOf(frame[field]);
        string masked = Masked(content, frame.Type.From);
        return masked == content.ToText() ? frame : frame.With(field, masked);
    }

    /// <summary>Whether the inside of a damaged frame can pass for one of this type.</summary>
    private static bool MayBeChance(TypeDescriptor frame) =>
        frame is { HoldsSecret: false, Traits: { HasChecksum: false, Terminators.Count: 0 } };

    private static MessageValue WithoutTexts(MessageValue message) => new(message.Type, [.. message.Values.Select(WithoutTexts)]);

    private static object? WithoutTexts(object? value) =>
        value switch
        {
            string or ByteString => FieldText.Mask,
            MessageValue message => WithoutTexts(message),
            IReadOnlyList<object?> list => list.Select(WithoutTexts).ToList(),
            _ => value,
        };

    private bool IsPieceOfMessage(MessageValue block)
    {
        bool followsPiece = _isInsideMessage;
        _isInsideMessage = _protocol.Descriptor.Delivery?.End?.GoesOnAfter(block) == true;
        return followsPiece || _isInsideMessage;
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

        bool IsSurelyOf(TypeDescriptor type) => type.Reads(content.Span) && !NearMiss.IsLoose(type, content.Span);

        bool isKnown = _protocol.Identify(content) is not null || _messages.Exists(IsSurelyOf);
        return !isKnown && NearMiss.OfAny(_messages, content.Span);
    }

    private string Masked(ByteString content, Sender from)
    {
        bool isRequest = from == Sender.Host || (from == Sender.Either && _protocol.Identify(content) is not null);
        bool isAwaitedReply = _awaitsSecrets && from != Sender.Host && !DeviceOutput.Of(_protocol.Descriptor).Outcomes.Contains(content);
        bool isSurelyRequest = from == Sender.Host || (isRequest && !_protocol.Descriptor.HasCustomProcedure);
        if (isSurelyRequest)
        {
            _awaitsSecrets = _protocol.MayAnswerWithSecret(content);
        }

        // An answer may come in blocks, of which none can be read alone.
        if (!isSurelyRequest && (isAwaitedReply || _secretReplies.Exists(type => type.Reads(content.Span))))
        {
            return FieldText.Mask;
        }

        if (IsMalformedSecret(content))
        {
            return FieldText.Mask;
        }

        return isRequest ? WithoutSecrets(content) : content.ToText();
    }

    private string WithoutSecrets(ByteString request)
    {
        string text = request.ToText();
        IEnumerable<string> secrets = _protocol.SecretsIn(request).Where(secret => secret.Length > 0);

        // The longest go first, since a shorter one may be a part of them.
        foreach (string secret in secrets.OrderByDescending(secret => secret.Length))
        {
            text = text.Replace(secret, FieldText.Mask, StringComparison.Ordinal);
        }

        return text;
    }
}
