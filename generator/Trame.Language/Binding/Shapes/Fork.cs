namespace Trame.Language.Binding.Shapes;

/// <summary>A decision of a decoder that could go either way.</summary>
/// <param name="Tried">What the decoder tries first, alone.</param>
/// <param name="Onward">The same, and all that would follow it.</param>
/// <param name="Meant">What an encoder may have meant instead, and all that follows.</param>
internal sealed record Fork(MatchState Tried, MatchState Onward, MatchState Meant);
