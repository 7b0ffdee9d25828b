using Trame.Commands;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Diagnosis;

/// <summary>Says what a device did instead, where the bytes of a failed case show it. All that it knows comes from the spec.</summary>
internal sealed class Diagnoser(ConfiguredProtocol spec)
{
    private const int SevenBits = 0x7F;

    /// <summary>Every offset is tried as the start of a frame, so a device that babbles is looked at only this far.</summary>
    private const int MostBytes = 2048;

    private readonly List<TypeDescriptor> _deviceFrames = [.. spec.Descriptor.FramesFrom(Sender.Device)];

    /// <param name="log">The case's traffic up to its failure.</param>
    public Fault? Explain(IReadOnlyList<LogEntry> log)
    {
        int heardAt = IndexOfLast(Direction.Received, log, before: log.Count);
        if (heardAt < 0 || log[heardAt].IsWithheld)
        {
            return null;
        }

        int sentAt = IndexOfLast(Direction.Sent, log, before: heardAt);
        byte[] sent = sentAt < 0 ? [] : [.. log[sentAt].Bytes];
        IEnumerable<LogEntry> replies = log.Skip(sentAt + 1).Where(entry => entry.Direction == Direction.Received);
        byte[] heard = [.. replies.SelectMany(entry => entry.Bytes).Take(MostBytes)];
        if (spec.Descriptor.MayEcho && heard.AsSpan().StartsWith(sent))
        {
            heard = heard[sent.Length..];
        }

        return Echo(sent, heard) ?? Parity(heard) ?? Checksum(heard) ?? OtherAddress(sent, heard);
    }

    /// <summary>The same for bytes that nobody asked for.</summary>
    public Fault? Explain(byte[] heard) => Parity(heard) ?? Checksum([.. heard.Take(MostBytes)]);

    private static int IndexOfLast(Direction direction, IReadOnlyList<LogEntry> log, int before) =>
        Enumerable.Range(0, before).LastOrDefault(index => log[index].Direction == direction, defaultValue: -1);

    private static IEnumerable<MessageValue> FramesIn(byte[] bytes, IEnumerable<TypeDescriptor> types)
    {
        for (int start = 0; start < bytes.Length; start++)
        {
            foreach (TypeDescriptor type in types)
            {
                if (type.TryDecode(bytes.AsSpan(start), out MessageValue? frame).IsSuccess && frame is not null)
                {
                    yield return frame;
                }
            }
        }
    }

    private Fault? Echo(byte[] sent, byte[] heard)
    {
        if (sent.Length < 2 || !heard.AsSpan().StartsWith(sent))
        {
            return null;
        }

        // Some protocols confirm a write by repeating it, and then that is all that comes.
        bool mayBeTheAnswer = heard.Length == sent.Length && IsOwnAnswer(sent);
        return mayBeTheAnswer ? null : Diagnoses.Echo.With();
    }

    private bool IsOwnAnswer(byte[] sent)
    {
        Carrier? carrier = spec.Descriptor.RequestCarrier;
        MessageValue? frame = carrier is null ? null : FramesIn(sent, [carrier.Frame]).FirstOrDefault();
        ByteString request = carrier is null || frame is null ? sent : Carriage.ContentOf(frame[carrier.Field]);
        CommandDescriptor? command = spec.Protocol.Identify(request);
        return command is not null && command.IsRepliedBy(request);
    }

    private Fault? Parity(byte[] heard)
    {
        List<bool> areEven = [.. heard.Select(value => byte.IsEvenInteger(byte.PopCount(value))).Distinct()];
        if (areEven is not [var isEven] || System.Text.Ascii.IsValid(heard))
        {
            return null;
        }

        // Binary bytes can share a parity by chance, so they must also make sense without it, and none with it.
        byte[] stripped = [.. heard.Select(value => (byte)(value & SevenBits))];
        if (SoundLength(stripped) <= SoundLength(heard))
        {
            return null;
        }

        return isEven ? Diagnoses.EvenParity.With() : Diagnoses.OddParity.With();
    }

    /// <summary>How many bytes at the start are frames, outcomes and fill.</summary>
    private int SoundLength(byte[] bytes)
    {
        int length = 0;
        int next = 1;
        while (length < bytes.Length && next > 0)
        {
            next = LengthOfPiece(bytes[length..]);
            length += next;
        }

        return length;
    }

    private int LengthOfPiece(byte[] bytes)
    {
        IEnumerable<ByteString> outcomes = DeviceOutput
            .Of(spec.Descriptor)
            .Outcomes.Concat(spec.Descriptor.Delivery?.Signals ?? [])
            .Where(outcome => bytes.AsSpan().StartsWith(outcome.Span));
        IEnumerable<DecodeResult> frames = _deviceFrames.Select(frame => frame.TryDecode(bytes, out _)).Where(result => result.IsSuccess);
        int fill = spec.Descriptor.Fill.Span.Contains(bytes[0]) ? 1 : 0;
        return outcomes.Select(outcome => outcome.Length).Concat(frames.Select(frame => frame.Consumed)).Append(fill).Max();
    }

    private Fault? Checksum(byte[] heard)
    {
        if (SoundLength(heard) == heard.Length)
        {
            return null;
        }

        IEnumerable<TypeDescriptor> guarded = _deviceFrames.Where(frame => frame.Traits.HasChecksum);
        return guarded.Select(frame => WrongChecksum.In(heard, frame)?.Explain()).FirstOrDefault(slip => slip is not null);
    }

    /// <summary>A field that a setting fills, such as an address, should come back as it went.</summary>
    private Fault? OtherAddress(byte[] sent, byte[] heard)
    {
        MessageValue? question = FramesIn(sent, spec.Descriptor.FramesFrom(Sender.Host)).FirstOrDefault(HasAddress);
        MessageValue? answer = FramesIn(heard, _deviceFrames).FirstOrDefault(HasAddress);
        if (question is null || answer is null)
        {
            return null;
        }

        IEnumerable<string> shared = AddressFieldsOf(question).Intersect(AddressFieldsOf(answer));
        string? field = shared.FirstOrDefault(name => !ScriptValues.AreEqual(question[name], answer[name]));
        return field is null
            ? null
            : Diagnoses.OtherAddress.With(field, ScriptValues.Show(answer[field]), ScriptValues.Show(question[field]));
    }

    private bool HasAddress(MessageValue frame) => AddressFieldsOf(frame).Any();

    private IEnumerable<string> AddressFieldsOf(MessageValue frame) =>
        frame.Type.Fields.Where(field => !field.HoldsSecret && spec.Settings.Fills(field.Name)).Select(field => field.Name);
}
