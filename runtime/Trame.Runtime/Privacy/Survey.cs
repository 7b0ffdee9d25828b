using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Reads all that one side sent: its frames, the secrets in them, and the bytes that may hide one.</summary>
internal sealed class Survey
{
    private readonly Protocol _protocol;
    private readonly Sender _side;
    private readonly DeviceOutput _output;
    private readonly List<TypeDescriptor> _types;
    private readonly List<ByteString> _plain;

    /// <summary>The blocks so far of a message that is delivered in several.</summary>
    private readonly List<(SeenFrame Block, ByteString Content)> _pieces = [];

    /// <param name="protocol">The protocol.</param>
    /// <param name="side">The side.</param>
    /// <param name="passages">What it sent, in order.</param>
    /// <param name="expected">Bytes that a device is expected to send and that no type describes.</param>
    public Survey(Protocol protocol, Sender side, IReadOnlyList<Passage> passages, IEnumerable<ByteString> expected)
    {
        _protocol = protocol;
        _side = side;
        _output = DeviceOutput.Of(protocol.Descriptor);
        _plain = [.. _output.Outcomes, .. expected];
        _types = [.. protocol.Descriptor.FramesFrom(side)];
        Bytes = [.. passages.SelectMany(passage => passage.Bytes.Span.ToArray())];
        int offset = 0;
        foreach (Passage passage in passages)
        {
            Passages.Add((offset, offset + passage.Bytes.Length, passage.IsWithheld));
            offset += passage.Bytes.Length;
        }

        foreach ((int start, int end, _) in Passages)
        {
            // A frame that began in an earlier passage may reach into this one.
            int readUpTo = Frames.LastOrDefault()?.End ?? 0;
            Read(Math.Max(start, readUpTo), end);
        }

        WithholdPiecesUnlessPlain();
    }

    public Sender Side => _side;

    public byte[] Bytes { get; }

    /// <summary>Where each passage stands in those bytes.</summary>
    public List<(int Start, int End, bool IsWithheld)> Passages { get; } = [];

    public List<SeenFrame> Frames { get; } = [];

    /// <summary>The secrets that a frame is known to hold.</summary>
    public List<(SeenFrame Frame, string Secret)> Secrets { get; } = [];

    /// <summary>What may hold a secret, and could not be read as the type that has it.</summary>
    public List<Range> Unread { get; } = [];

    /// <summary>Malformed requests that were meant to hold a secret, which may or may not be a known one.</summary>
    public List<Range> Suspect { get; } = [];

    /// <summary>A procedure in C# splits and joins what its frames carry, so only it can say what that is.</summary>
    private bool KnowsContent => !_protocol.Descriptor.HasCustomProcedure;

    private bool MayHideSecrets => KnowsContent && _side == Sender.Device && _output.HoldsSecret;

    private void Read(int start, int end)
    {
        // The host may speak in the middle of a device's frame.
        int reach = KnowsContent && _side == Sender.Device ? Bytes.Length : end;
        for (int at = start; at < end; )
        {
            SeenFrame? frame = FrameAt(at, reach) ?? SentInPieces(at);
            if (frame is not null)
            {
                Frames.Add(frame);
                LookInto(frame);
                at = frame.End;
            }
            else
            {
                at += PassUnframed(at, end);
            }
        }
    }

    private SeenFrame? FrameAt(int at, int reach)
    {
        IEnumerable<SeenFrame> frames = SeenFrame.At(_types, Bytes, at, reach);
        if (!KnowsContent)
        {
            return frames.FirstOrDefault();
        }

        // A bare "OK" is not taken for a frame that would read it too.
        int outcome = OutcomeLength(at);
        List<SeenFrame> all = [.. frames.Where(frame => frame.Sound.Length > outcome)];
        return all.Count > 1 ? all.MaxBy(frame => Strictness.Of(frame.Value.Type, frame.Sound.Span)) : all.FirstOrDefault();
    }

    /// <summary>A frame of the host's that holds a secret and spans passages, as when a case sends it a byte at a time.</summary>
    private SeenFrame? SentInPieces(int at)
    {
        if (!KnowsContent || _side != Sender.Host || FrameAt(at, Bytes.Length) is not { } whole)
        {
            return null;
        }

        bool isSound = Bytes.AsSpan(at).StartsWith(whole.Sound.Span);
        return isSound && HoldsSecret(whole) && !HoldsAnother(whole) ? whole : null;
    }

    private bool HoldsSecret(SeenFrame request)
    {
        if (request.Value.Type.HoldsSecret)
        {
            return true;
        }

        ByteString? content = FrameContent.Of(_protocol.Descriptor, request.Value);
        return content is not null && _protocol.SecretsIn(content.Value).Any();
    }

    /// <summary>A cut frame and the whole one after it could read as one.</summary>
    private bool HoldsAnother(SeenFrame frame)
    {
        IEnumerable<int> starts = Passages.Select(passage => passage.Start);
        IEnumerable<int> startsInside = starts.Where(start => start > frame.Start && start < frame.End);
        return startsInside.Any(start => FrameAt(start, frame.End)?.Value.Type == frame.Value.Type);
    }

    private int OutcomeLength(int at)
    {
        bool hasBareOutcomes = _side == Sender.Device && _protocol.Descriptor.AnswerCarrier is null;
        IEnumerable<ByteString> bare = hasBareOutcomes ? _plain : [];
        IEnumerable<ByteString> here = bare.Concat(_protocol.Descriptor.Delivery?.Signals ?? [])
            .Where(outcome => Bytes.AsSpan(at).StartsWith(outcome.Span));
        return here.Select(outcome => outcome.Length).DefaultIfEmpty().Max();
    }

    /// <returns>How many bytes were passed.</returns>
    private int PassUnframed(int at, int end)
    {
        if (!MayHideSecrets || _protocol.Descriptor.Fill.Span.Contains(Bytes[at]))
        {
            return 1;
        }

        int outcome = OutcomeLength(at);
        if (outcome > 0)
        {
            return outcome;
        }

        // The tail of a damaged frame could pass for a sound one, so all the rest goes.
        Unread.Add(at..end);
        return end - at;
    }

    private void LookInto(SeenFrame frame)
    {
        if (!KnowsContent)
        {
            return;
        }

        Keep(frame, SecretFields.In(frame.Value).Select(secret => secret.Value));
        Carrier? carrier = _side == Sender.Host ? _protocol.Descriptor.RequestCarrier : _protocol.Descriptor.AnswerCarrier;
        if (carrier?.Frame != frame.Value.Type)
        {
            if (NearMiss.IsMisread(frame.Value.Type, _types, frame.Sound.Span))
            {
                Unread.Add(frame.Payload);
            }

            return;
        }

        ByteString content = Carriage.ContentOf(frame.Value[carrier.Field]);
        bool goesOn = _protocol.Descriptor.Delivery?.End?.GoesOnAfter(frame.Value) == true;
        if (goesOn || _pieces.Count > 0)
        {
            _pieces.Add((frame, content));
            if (!goesOn)
            {
                WithholdPiecesUnlessPlain();
            }
        }
        else if (_side == Sender.Host)
        {
            LookIntoRequest(frame, content);
        }
        else if (MayHideSecrets && !_plain.Contains(content))
        {
            LookIntoAnswer(frame, content);
        }
    }

    /// <summary>A secret may be cut anywhere, so the blocks of a message are shown only if the whole is known to hold none.</summary>
    private void WithholdPiecesUnlessPlain()
    {
        ByteString whole = _pieces.SelectMany(piece => piece.Content.Span.ToArray()).ToArray();
        IEnumerable<TypeDescriptor> requests = _protocol.Descriptor.Commands.Select(command => command.Request);
        List<TypeDescriptor> possible = [.. _side == Sender.Host ? requests : _output.Contents];
        bool mayHoldSecret = Strictness.Best(possible, whole)?.HoldsSecret ?? possible.Exists(type => type.HoldsSecret);
        if (mayHoldSecret)
        {
            Unread.AddRange(_pieces.Select(piece => piece.Block.Payload));
        }

        _pieces.Clear();
    }

    private void LookIntoRequest(SeenFrame frame, ByteString content)
    {
        Keep(frame, _protocol.SecretsIn(content));
        IEnumerable<TypeDescriptor> requests = _protocol.Descriptor.Commands.Select(command => command.Request);
        if (_protocol.Identify(content) is null && NearMiss.OfAny(requests, content.Span))
        {
            Suspect.Add(frame.Payload);
        }
    }

    private void LookIntoAnswer(SeenFrame frame, ByteString content)
    {
        MessageValue? value = null;
        _output.TypeOf(content)?.TryDecodeWhole(content.Span, out value);
        Keep(frame, SecretFields.In(value).Select(secret => secret.Value));
        if (value is null || NearMiss.IsMisread(value.Type, _output.Answers, content.Span))
        {
            Unread.Add(frame.Payload);
        }
    }

    private void Keep(SeenFrame frame, IEnumerable<string> secrets) => Secrets.AddRange(secrets.Select(secret => (frame, secret)));
}
