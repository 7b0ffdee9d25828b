using Trame.Commands;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Safety;

/// <summary>A request that a device could read in the bytes that are sent to it.</summary>
/// <param name="Content">The request, without framing.</param>
/// <param name="Command">Its command, or null when the protocol knows what it does and the spec does not list it.</param>
/// <param name="Effect">The most that it could do.</param>
internal sealed record SentRequest(ByteString Content, CommandDescriptor? Command, Effect Effect)
{
    public SentRequest(ByteString content, CommandDescriptor command)
        : this(content, command, command.Effect) { }

    /// <summary>Where its frame starts in those bytes.</summary>
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>False when only a device that overlooks a checksum or a bound would obey it.</summary>
    public bool IsSound { get; init; }

    /// <summary>Its command's name, or words that stand for one.</summary>
    public Phrase Name => Command is null ? Phrases.UnlistedRequest : Phrase.Verbatim(Command.Name);
}
