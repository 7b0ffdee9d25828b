using Trame.Codecs;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Framing;

/// <summary>The forms that a reader looks for.</summary>
/// <param name="Likely">What should come. The longest that fits is taken.</param>
/// <param name="Stray">What should not come, and is known so that it can be passed over whole.</param>
internal sealed record Vocabulary(IReadOnlyList<Form> Likely, IReadOnlyList<Form> Stray)
{
    private static readonly Expectation AnyForm = new("start", RuntimePhrases.StartOfFrame);

    /// <summary>Whether some of its frames are lines, with a terminator and no start marker.</summary>
    public bool HasLines { get; } = Likely.Concat(Stray).Any(form => form.Frame?.Traits.OnlyBeginsLine == true);

    public ByteString SharedFlags { get; } =
        FrameEnds.SharedFlagsOf(Likely.Concat(Stray).Select(form => form.Frame).OfType<TypeDescriptor>());

    public IReadOnlyList<ByteString> Terminators => [.. Likely.Concat(Stray).SelectMany(form => form.Terminators).Distinct()];

    /// <summary>The failure of the frame that got furthest.</summary>
    public static DecodeResult Explain(IEnumerable<Sighting> misses, ReadOnlySpan<byte> bytes)
    {
        Sighting? furthest = misses.Where(miss => miss.Form.Frame is not null).MaxBy(miss => miss.Result.Offset);
        return furthest?.Result ?? AnyForm.Missed(bytes, 0, isFinal: true);
    }
}
