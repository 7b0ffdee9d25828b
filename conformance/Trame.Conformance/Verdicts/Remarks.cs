using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The catalogue of what a result says besides its reason: notes, and what was left changed. An id never changes.</summary>
internal static class Remarks
{
    // Notes of a dialogue.
    public static readonly FaultCode ScenarioNote = new("note.scenario", "{0}");
    public static readonly FaultCode SentUnasked = new("note.sent_unasked", "the device sent {0} unasked");
    public static readonly FaultCode SpeedNotSet = new("note.speed_not_set", "this link has no speed, so it was not set to {0} baud");
    public static readonly FaultCode UndescribedReply = new(
        "note.undescribed_reply",
        "the device sent something that the spec does not describe"
    );
    public static readonly FaultCode RunAgain = new("note.run_again", "this is the second try, since in the first {0}");
    public static readonly FaultCode HookEnded = new("note.hook_ended", "{0}: {1}");
    public static readonly FaultCode CaseChanged = new(
        "note.case_changed",
        "this case has changed since the recording was made, so only the form of its recorded answers was judged"
    );

    // Notes of a listener.
    public static readonly FaultCode FramesHeard = new("note.frames_heard", "frames heard: {0}");
    public static readonly FaultCode ValuesHeard = new("note.values_heard", "values of {0} that were heard: {1}");

    // Notes of a codec's case.
    public static readonly FaultCode ExampleHolds = new("note.example_holds", "{0} {1}: {2}");
    public static readonly FaultCode Reads = new("note.reads", "reads {0:bare}");
    public static readonly FaultCode Rejects = new("note.rejects", "rejects {0:bare}");
    public static readonly FaultCode RejectsBecause = new("note.rejects_because", "rejects {0:bare}: {1}");

    // What was left changed.
    public static readonly FaultCode ScenarioChange = new("changed.scenario", "{0}");
    public static readonly FaultCode ChangedByCommand = new("changed.by_command", "whatever {0} sets");
    public static readonly FaultCode LeftToOperator = new("changed.left_to_operator", "someone has yet to {0}");
    public static readonly FaultCode NotPutBack = new("changed.not_put_back", "{0} could not be put back");
    public static readonly FaultCode NotPutBackBecause = new("changed.not_put_back_because", "{0} could not be put back: {1}");
}
