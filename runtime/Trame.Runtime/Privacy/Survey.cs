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

    /// <param name="protocol">The protocol.</param>
    /// <param name="side">The side.</param>
    /// <param name="passages">What it sent, in order.</param>
    public Survey(Protocol protocol, Sender side, IReadOnlyList<Passage> passages)
    {
        (_protocol, _side) = (protocol, side);
        _output = DeviceOutput.Of(protocol.Descriptor);
        _types = [.. protocol.Descriptor.FramesFrom(side)];
        Bytes = [.. passages.SelectMany(passage => passage.Bytes.Span.ToArray())];
        int start = 0;
        foreach (Passage passage in passages)
        {
            int end = start + passage.Bytes.Length;
            Read(Math.Max(start, Frames.LastOrDefault()?.End ?? 0), end);
            start = end;
        }
    }

    public byte[] Bytes { get; }

    public List<SeenFrame> Frames { get; } = [];

    /// <summary>The secrets that a frame is known to hold.</summary>
    public List<(SeenFrame Frame, string Secret)> Secrets { get; } = [];

    /// <summary>What could not be read, from a device that has secrets to send.</summary>
    public List<Range> Unread { get; } = [];

    /// <summary>A procedure in C# splits and joins what its frames carry, so only it can say what that is.</summary>
    private bool KnowsContent => !_protocol.Descriptor.HasCustomProcedure;

    private bool MayHideSecrets => KnowsContent && _side == Sender.Device && _output.HoldsSecret;

    private void Read(int start, int end)
    {
        // The host may speak in the middle of a device's frame.
        int reach = KnowsContent && _side == Sender.Device ? Bytes.Length : end;
        for (int at = start; at < end;)
        {
            if (FrameAt(at, reach) is { } frame)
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

        List<SeenFrame> all = [.. frames];
        int outcome = OutcomeLength(at);
        all.RemoveAll(frame => frame.Sound.Length <= outcome);
        return all.Count > 1 ? all.MaxBy(frame => Strictness.Of(frame.Value.Type, frame.Sound.Span)) : all.FirstOrDefault();
    }

    private int OutcomeLength(int at)
    {
        bool hasBareOutcomes = _side == Sender.Device && _protocol.Descriptor.AnswerCarrier is null;
        IEnumerable<ByteString> here = _output.Outcomes.Where(outcome => hasBareOutcomes && Bytes.AsSpan(at).StartsWith(outcome.Span));
        return here.Select(outcome => outcome.Length).DefaultIfEmpty().Max();
    }

    /// <returns>How many bytes were passed.</returns>
    private int PassUnframed(int at, int end)
    {
        if (!MayHideSecrets || _protocol.Descriptor.Fill.Span.Contains(Bytes[at]))
        {
            return 1;
        }

        if (OutcomeLength(at) is > 0 and var length)
        {
            return length;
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
            return;
        }

        ByteString content = Carriage.ContentOf(frame.Value[carrier.Field]);
        if (_side == Sender.Host)
        {
            Keep(frame, _protocol.SecretsIn(content));
        }
        else if (MayHideSecrets && !_output.Outcomes.Contains(content))
        {
            LookIntoAnswer(frame, content);
        }
    }

    private void LookIntoAnswer(SeenFrame frame, ByteString content)
    {
        MessageValue? value = null;
        Strictness.Best(_output.Answers.Concat(_output.Unasked), content)?.TryDecodeWhole(content.Span, out value);
        Keep(frame, SecretFields.In(value).Select(secret => secret.Value));
        if (value is null)
        {
            Unread.Add(frame.Payload);
        }
    }

    private void Keep(SeenFrame frame, IEnumerable<string> secrets) => Secrets.AddRange(secrets.Select(secret => (frame, secret)));
}
