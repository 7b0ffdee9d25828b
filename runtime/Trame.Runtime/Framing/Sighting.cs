using Trame.Descriptors;

namespace Trame.Framing;

/// <summary>How the bytes at one place read as one form.</summary>
/// <param name="Form">The form.</param>
/// <param name="Status">Whether they are it, may become it, or are not.</param>
/// <param name="Length">How many bytes it takes, when they are it.</param>
/// <param name="Value">The frame, when they are one.</param>
/// <param name="Result">What the frame's decoder said.</param>
internal sealed record Sighting(Form Form, DecodeStatus Status, int Length, MessageValue? Value = null, DecodeResult Result = default);
