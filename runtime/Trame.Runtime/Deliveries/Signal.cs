using Trame.Descriptors;
using Trame.Devices;
using Trame.Framing;

namespace Trame.Deliveries;

/// <summary>A step of a delivery that carries no data: a bid, a release, an ACK or a NAK.</summary>
internal sealed class Signal
{
    private readonly List<Form> _forms;

    public Signal(IReadOnlyList<ByteString> spellings)
    {
        _forms = [.. spellings.Select(Form.Of)];
        Bytes = spellings.Count > 0 ? spellings[0] : default;
    }

    /// <summary>A frame whose fields take the settings of the same names. With other values, it is for another device.</summary>
    public Signal(TypeDescriptor frame, Settings settings)
    {
        IEnumerable<string> filled = frame.Fields.Select(field => field.Name).Where(settings.Fills);
        _forms = [Form.Of(frame)];
        Bytes = MessageValue.Create(frame, filled.Select(name => KeyValuePair.Create<string, object?>(name, settings[name]))).Encode();
    }

    /// <summary>What is written. It is empty if the protocol lacks this step.</summary>
    public ByteString Bytes { get; }

    public bool Exists => _forms.Count > 0;

    /// <summary>How many bytes it takes at the start of some input, or zero if it is not there.</summary>
    public int LengthIn(ReadOnlySpan<byte> input)
    {
        int longest = 0;
        foreach (Form form in _forms)
        {
            Sighting seen = form.Try(input);
            bool isOurs = seen.Value is null || Bytes == seen.Value.Encode();
            longest = isOurs ? Math.Max(longest, seen.Length) : longest;
        }

        return longest;
    }

    /// <summary>Whether some input is only the start of it.</summary>
    public bool MayBeComing(ReadOnlySpan<byte> input)
    {
        foreach (Form form in _forms)
        {
            if (form.Try(input).Status == DecodeStatus.NeedMoreData)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Drops it from the start of some input, if it is there.</summary>
    public bool TryTake(FrameBuffer input)
    {
        int length = LengthIn(input.Span);
        input.Skip(length);
        return length > 0;
    }
}
