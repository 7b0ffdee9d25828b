using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Commands;

/// <summary>What a piece of a device's output is to the host.</summary>
internal abstract record Utterance
{
    /// <summary>
    /// A reply that the command under way can have. It is a guess when it fits no layout, and the command takes anything.
    /// </summary>
    public sealed record Awaited(ByteString Content, bool IsGuess = false) : Utterance;

    /// <summary>Something that the spec lets the device say of its own accord.</summary>
    public sealed record Unasked(ByteString Content, TypeDescriptor Type) : Utterance;

    /// <summary>A sound carrier frame whose content is no reply to the command under way.</summary>
    public sealed record Misfit(ByteString Content) : Utterance;

    /// <summary>An answer of the right type that breaks a rule of its command.</summary>
    public sealed record Unfit(Fault Cause) : Utterance;

    /// <summary>A reply with another sequence number than the request's.</summary>
    public sealed record Stale(decimal Number) : Utterance;

    /// <summary>A sound carrier frame with another address.</summary>
    public sealed record Foreign : Utterance;

    /// <summary>The host's own request.</summary>
    public sealed record Echo : Utterance;

    /// <summary>A frame that answers another command.</summary>
    public sealed record OtherAnswer(Phrase Name) : Utterance;

    /// <summary>Bytes that are no frame.</summary>
    public sealed record Damaged(DecodeResult Damage) : Utterance;
}
