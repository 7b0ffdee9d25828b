using Trame.Commands;
using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Framing;

namespace Trame.Conformance.Running;

/// <summary>Recognises, at the start of some input, what the spec lets the party under test say of its own accord.</summary>
/// <param name="forms">The frames that it may come in.</param>
/// <param name="sorter">Tells what a frame holds, where the same one also carries answers.</param>
internal sealed class Chatter(List<Form> forms, ReplySorter? sorter)
{
    /// <summary>Whether the spec declares anything that may be said unasked.</summary>
    public bool IsDeclared { get; private init; }

    private IReadOnlyList<TypeDescriptor> Streamed { get; init; } = [];

    /// <summary>Whether a type may come now. What a command streams may not, while that stream is stopped.</summary>
    private Func<TypeDescriptor, bool> MayCome { get; init; } = _ => true;

    /// <summary>What was sent lately, if it may come back.</summary>
    private Func<IEnumerable<ByteString>> Echoes { get; init; } = () => [];

    public static Chatter OfDevice(ConfiguredProtocol spec, Func<TypeDescriptor, bool> mayCome, Func<IEnumerable<ByteString>> sent)
    {
        // Under a delivery, an event is a transfer that must be acknowledged, and not a frame to pass over.
        IReadOnlyList<TypeDescriptor> unasked = spec.Descriptor.Delivery is null ? spec.Protocol.Unasked : [];
        IEnumerable<TypeDescriptor?> frames = unasked.Select(type => type.IsFrame ? type : spec.Descriptor.AnswerCarrier?.Frame);
        List<Form> forms = [.. frames.OfType<TypeDescriptor>().Distinct().Select(Form.Of)];
        bool needsSorting = !spec.Descriptor.HasCustomProcedure && forms.Count > 0;
        return new Chatter(forms, needsSorting ? new ReplySorter(spec.Settings, new Question(Command: null)) : null)
        {
            IsDeclared = unasked.Count > 0,
            Streamed = DeviceOutput.Of(spec.Descriptor).Streamed,
            MayCome = mayCome,
            Echoes = spec.Descriptor.MayEcho ? sent : () => [],
        };
    }

    /// <summary>Whether the input is the start of such a frame, and no more.</summary>
    public bool MayBeComing(ReadOnlySpan<byte> input) =>
        !input.IsEmpty && Try(input).Exists(each => each.Status == DecodeStatus.NeedMoreData);

    /// <summary>What stands whole at the start of the input, if anything does.</summary>
    public Aside? At(ReadOnlySpan<byte> input)
    {
        if (Try(input).MaxBy(each => each.Length) is not { Length: > 0 } seen)
        {
            return null;
        }

        if (seen.Value is not { } frame)
        {
            return new Aside(seen.Length);
        }

        MessageValue? said = sorter is null ? frame : EventIn(new Piece(0, new ByteString(input[..seen.Length]), [seen]), sorter);
        return said is not null && MayCome(said.Type) ? new Aside(seen.Length, frame, said) : null;
    }

    /// <summary>A type that is streamed may be an answer too, and is then sorted as one.</summary>
    private MessageValue? EventIn(Piece piece, ReplySorter replies) =>
        replies.Sort(piece) switch
        {
            Utterance.Unasked unasked => unasked.Type.ValueOf(unasked.Content),
            Utterance.Awaited answer => Streamed.Select(type => type.ValueOf(answer.Content)).FirstOrDefault(value => value is not null),
            _ => null,
        };

    private List<Sighting> Try(ReadOnlySpan<byte> input)
    {
        var sightings = new List<Sighting>();
        foreach (Form form in Echoes().Select(Form.Of).Concat(forms))
        {
            sightings.Add(form.Try(input));
        }

        return sightings;
    }
}
