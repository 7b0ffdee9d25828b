using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>Something at the start of the input that the party under test may say of its own accord.</summary>
/// <param name="Length">How many bytes it takes.</param>
/// <param name="Frame">Its frame. Null for an echo.</param>
/// <param name="Event">What it says: that frame, or the message in it. Null for an echo.</param>
internal sealed record Aside(int Length, MessageValue? Frame = null, MessageValue? Event = null);
