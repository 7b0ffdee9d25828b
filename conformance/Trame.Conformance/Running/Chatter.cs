using Trame.Commands;
using Trame.Descriptors;
using Trame.Framing;

namespace Trame.Conformance.Running;

/// <summary>Recognises, at the start of some input, what the spec lets a device say of its own accord.</summary>
internal sealed class Chatter
{
    private readonly List<Form> _forms;
    private readonly ReplySorter? _sorter;

    public Chatter(Protocol protocol, Settings settings)
    {
        IReadOnlyList<TypeDescriptor> unasked = protocol.Unasked;
        IEnumerable<TypeDescriptor?> frames = unasked.Select(type => type.IsFrame ? type : protocol.Descriptor.AnswerCarrier?.Frame);
        _forms = [.. frames.OfType<TypeDescriptor>().Distinct().Select(Form.Of)];
        _sorter = protocol.Descriptor.HasCustomProcedure || _forms.Count == 0 ? null : new(settings, command: null);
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

        if (_sorter is null)
        {
            return (frame, value.Type);
        }

        Utterance utterance = _sorter.Sort(new(0, new(input[..frame.Length]), [frame]));
        return utterance is Utterance.Unasked unasked ? (frame, unasked.Type) : null;
    }

    private List<Sighting> Try(ReadOnlySpan<byte> input)
    {
        var sightings = new List<Sighting>();
        foreach (Form form in _forms)
        {
            sightings.Add(form.Try(input));
        }

        return sightings;
    }
}
