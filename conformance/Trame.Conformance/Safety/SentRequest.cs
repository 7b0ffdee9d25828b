using Trame.Commands;

namespace Trame.Conformance.Safety;

/// <summary>A request that a device could read in the bytes that are sent to it.</summary>
/// <param name="Content">The request, without framing.</param>
/// <param name="Name">Its command's name, or words that stand for one.</param>
/// <param name="Effect">The most that it could do.</param>
/// <param name="End">Where its frame ends in those bytes.</param>
internal sealed record SentRequest(ByteString Content, string Name, Effect Effect, int End);
