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

    public static Chatter OfDevice(ConfiguredProtocol spec)
    {
        IReadOnlyList<TypeDescriptor> unasked = spec.Protocol.Unasked;
        IEnumerable<TypeDescriptor?> frames = unasked.Select(type => type.IsFrame ? type : spec.Descriptor.AnswerCarrier?.Frame);
        List<Form> forms = [.. frames.OfType<TypeDescriptor>().Distinct().Select(Form.Of)];
        bool needsSorting = !spec.Descriptor.HasCustomProcedure && forms.Count > 0;
        return new Chatter(forms, needsSorting ? new ReplySorter(spec.Settings, command: null) : null) { IsDeclared = unasked.Count > 0 };
    }

    /// <summary>Whether the input is the start of such a frame, and no more.</summary>
    public bool MayBeComing(ReadOnlySpan<byte> input) =>
        !input.IsEmpty && Try(input).Exists(each => each.Status == DecodeStatus.NeedMoreData);

    /// <summary>The whole frame at the start of the input, and the type of what it says.</summary>
    public (Sighting Frame, TypeDescriptor Type)? At(ReadOnlySpan<byte> input)
    {
        if (Try(input).MaxBy(each => each.Length) is not { Value: { } value } frame)
        {
            return null;
        }

        if (sorter is null)
        {
            return (frame, value.Type);
        }

        var piece = new Piece(0, new ByteString(input[..frame.Length]), [frame]);
        return sorter.Sort(piece) is Utterance.Unasked unasked ? (frame, unasked.Type) : null;
    }

    private List<Sighting> Try(ReadOnlySpan<byte> input)
    {
        var sightings = new List<Sighting>();
        foreach (Form form in forms)
        {
            sightings.Add(form.Try(input));
        }

        return sightings;
    }
}
