using Trame.Commands;

namespace Trame.Conformance.Safety;

/// <summary>A request that a device could read in the bytes that are sent to it.</summary>
/// <param name="Content">The request, without framing.</param>
/// <param name="Name">Its command's name, or words that stand for one.</param>
/// <param name="Effect">The most that it could do.</param>
internal sealed record SentRequest(ByteString Content, string Name, Effect Effect)
{
    /// <summary>Where its frame starts in those bytes.</summary>
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>False when only a device that overlooks a checksum or a bound would obey it.</summary>
    public bool IsSound { get; init; }
}
