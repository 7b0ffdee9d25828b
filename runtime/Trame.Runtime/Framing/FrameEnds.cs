using Trame.Descriptors;

namespace Trame.Framing;

/// <summary>What some frames have in common that ends them otherwise than by their own bytes.</summary>
internal static class FrameEnds
{
    public static ByteString SharedFlagsOf(IEnumerable<TypeDescriptor> frames) =>
        frames.Select(frame => frame.Traits.SharedFlag).OfType<byte>().Distinct().ToArray();

    /// <summary>The shortest silence that ends one of them, or zero.</summary>
    public static TimeSpan SilenceOf(IEnumerable<TypeDescriptor> frames) =>
        frames.Where(frame => frame.Traits.EndsInSilence).Select(frame => frame.Traits.Silence).DefaultIfEmpty().Min();
}
