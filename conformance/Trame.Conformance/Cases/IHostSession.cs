using Trame.Commands;
using Trame.Conformance.Scripting;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>What a case can do to a device: the steps of a scenario, and those that only derived cases take.</summary>
internal interface IHostSession : IHostDialogue
{
    ScriptContext Context { get; }

    bool IsDatagram { get; }

    /// <summary>The reply to the last question, until a step has looked at it.</summary>
    Reply? LastReply { get; }

    /// <summary>What numbers the requests, or the blocks, that go out.</summary>
    SequenceCounter Counter { get; }

    /// <summary>Gives the next request this sequence number.</summary>
    void PinSequence(decimal number);

    /// <summary>Whether a command was taken, or a routine run, in this case, and nothing has ended it since.</summary>
    bool IsDone(string setUp);

    void NoteDone(string setUp);

    /// <summary>Takes the events that have come, and fails on any other input.</summary>
    Task RequireQuietAsync(Citation where);

    /// <summary>The same, for some time.</summary>
    Task ExpectQuietAsync(TimeSpan time, Citation where);

    /// <summary>Expects something on the line, whether or not a step has looked at the last reply.</summary>
    Task ExpectOnLineAsync(Pattern pattern, Citation where);

    /// <summary>From now until the case ends, sends a byte at a time.</summary>
    void SendBytewise();

    /// <summary>Asks, and lists what the command sets as left changed, if it writes and any of it was sent.</summary>
    Task AskWithoutRestoreAsync(CommandDescriptor command, ByteString question, Citation where);

    /// <summary>Asks, perhaps with another frame going out in place of the question's, and puts up with any reply that the spec describes.</summary>
    Task<OutcomeKind> AskWithFrameAsync(ByteString question, byte[]? frame, Citation where);

    /// <summary>Drops what comes until the line is quiet.</summary>
    Task DrainAsync();

    /// <summary>Drops what comes before the first whole one of some frames.</summary>
    Task SkipToFrameAsync(FrameSet frames);
}
