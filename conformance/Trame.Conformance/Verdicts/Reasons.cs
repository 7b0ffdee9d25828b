using Trame.Commands;
using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>
/// The catalogue of why a case does not pass, or a suite stops. An id never changes. A reason that stems from another fault,
/// such as a decoder's, has that one whole as its last argument, whether or not its words need it.
/// </summary>
internal static class Reasons
{
    // Fail: what came is not what a step expects.
    public static readonly FaultCode Silence = new("kit.silence", "{0}", "silence");
    public static readonly FaultCode SilenceInExchange = new("kit.silence_in_exchange", "{0}", "silence while {1}");
    public static readonly FaultCode OtherReply = new("kit.other_reply", "{0}", "{1}");
    public static readonly FaultCode OtherBytes = new("kit.other_bytes", "{0}", "{1}");
    public static readonly FaultCode DamagedFrame = new("kit.damaged_frame", "{0}", "{1} ({2})");
    public static readonly FaultCode StrayBytes = new("kit.stray_bytes", "nothing more from the device", "{0}");
    public static readonly FaultCode WrongParity = new("kit.wrong_parity", "characters with the right parity", "one with wrong parity");

    // Fail: an exchange is not as the spec has it. A deviation that the procedure reports keeps its own code.
    public static readonly FaultCode WithheldDeviation = new("kit.withheld_deviation", "{0}", "something else");
    public static readonly FaultCode BrokenOff = new("kit.broken_off", "a complete exchange", "that it broke off. While {0}: {2}. {1}");
    public static readonly FaultCode NoOutcome = new("kit.no_outcome", "{0}", "{1}");
    public static readonly FaultCode WrongLayout = new("kit.wrong_layout", "{0}, with {1} at offset {2}", "{3}");
    public static readonly FaultCode UnsoundRequestObeyed = new("kit.unsound_request_obeyed", "silence or a refusal", "{0}");
    public static readonly FaultCode StreamNotStarted = new("kit.stream_not_started", "no {0} while its stream is stopped", "one");
    public static readonly FaultCode OtherBlockResent = new("kit.other_block_resent", "the same block again", "{0}");
    public static readonly FaultCode TooManySendings = new(
        "kit.too_many_sendings",
        "at most {0} {0:sending|sendings} of a block",
        "one more"
    );
    public static readonly FaultCode BadAnswer = new("kit.bad_answer", "an answer that its command returns", "that {0}");
    public static readonly FaultCode UndeclaredPacket = new(
        "kit.undeclared_packet",
        "only the reply",
        "{0} before it, which the spec does not declare"
    );

    // Fail: what a part shows.
    public static readonly FaultCode OtherDisplay = new("kit.other_display", "that {0} shows {1}", "{2}");
    public static readonly FaultCode OperatorDisagrees = new(
        "kit.operator_disagrees",
        "that {0} shows {1}",
        "that the operator sees something else"
    );

    // Fail: what a sender brought to a listener.
    public static readonly FaultCode MalformedFrame = new("listen.malformed_frame", "{0}", "{1} in {2}");
    public static readonly FaultCode SomeFramesMalformed = new("listen.some_frames_malformed", "only well-formed frames", "{0}");

    // Fail: a run differs from its recording. The first argument is the recorded line.
    public static readonly FaultCode OtherBytesSent = new("replay.other_bytes_sent", "{0}", "{1}");
    public static readonly FaultCode LineNotSent = new("replay.line_not_sent", "{0}", "that the case ends without sending it");
    public static readonly FaultCode LineUnfillable = new("replay.line_unfillable", "{0}", "that {1}");

    // Fail: a codec disagrees with its spec.
    public static readonly FaultCode NotRejected = new("codec.not_rejected", "that {0} is rejected", "{1}");
    public static readonly FaultCode NotDecoded = new("codec.not_decoded", "{0} at offset {1}", "{2} in {3}");
    public static readonly FaultCode OtherFieldValue = new("codec.other_field_value", "{0} = {1}", "{2}");
    public static readonly FaultCode OtherEncoding = new("codec.other_encoding", "that the value encodes to {0}", "{1}");
    public static readonly FaultCode NotEncoded = new("codec.not_encoded", "a value that can be encoded", "{0}");
    public static readonly FaultCode NoRoundTrip = new("codec.no_round_trip", "{0} back", "{1}");
    public static readonly FaultCode PastBoundEncoded = new("codec.past_bound_encoded", "that {0} = {1} is refused", "that it is encoded");
    public static readonly FaultCode OtherFramesRead = new("codec.other_frames_read", "{0} of {1:bare} in {2:bare}", "[{3}]");

    // Any verdict, in a scenario's own words. The place's line tells one from another.
    public static readonly FaultCode CheckedValue = new("scenario.checked_value", "{0}", "{1}");
    public static readonly FaultCode NotSo = new("scenario.not_so", "{0}", "{1}");
    public static readonly FaultCode ScenarioSkips = new("scenario.skip", "{0}");
    public static readonly FaultCode ScenarioCannotTell = new("scenario.inconclusive", "{0}");

    // Inconclusive.
    public static readonly FaultCode NoOperator = new("kit.no_operator", "it needs an operator {0}");
    public static readonly FaultCode OperatorDeclined = new("kit.operator_declined", "the operator declined {0}");
    public static readonly FaultCode StayedBusy = new("kit.stayed_busy", "the device stayed busy");
    public static readonly FaultCode Unsendable = new("kit.unsendable", "the question cannot be sent: {0}");
    public static readonly FaultCode NoRecordedAnswer = new("replay.no_answer", "the recording has no answer to judge");
    public static readonly FaultCode LineConcealed = new("replay.line_concealed", "{0} conceals an answer, which would give a secret away");
    public static readonly FaultCode NoSignOfLife = new(
        "kit.no_sign_of_life",
        "the target has not sent a byte, so its silence shows nothing"
    );
    public static readonly FaultCode Unobserved = new(
        "kit.unobserved",
        "nothing on the line shows it, and no operator confirmed that {0} shows {1}"
    );
    public static readonly FaultCode SampleRefused = new(
        "kit.sample_refused",
        "the device refuses {0}, so it may lack that command: give the spec an example that the device takes"
    );
    public static readonly FaultCode SetUpRefused = new(
        "kit.set_up_refused",
        "the device refuses {0}, which must come first: give its fields as settings of the same names, or in an example"
    );
    public static readonly FaultCode NoSample = new("kit.no_sample", "no valid {0} can be made up: give the spec an example of it");
    public static readonly FaultCode FixedSpeed = new(
        "kit.fixed_speed",
        "this link cannot change its speed to {0} baud: use serial: or rfc2217://"
    );
    public static readonly FaultCode SequenceJump = new(
        "kit.sequence_jump",
        "the device does not answer the number {0}, and may want its numbers in order"
    );
    public static readonly FaultCode EventBeforeAnswer = new(
        "kit.event_before_answer",
        "the device sent an event where its answer was awaited"
    );
    public static readonly FaultCode NoClearStart = new(
        "kit.no_clear_start",
        "it got no sound reply, and nothing in the spec marks the start of a frame beyond doubt"
    );

    public static readonly FaultCode ReckonedWithNone = new(
        "scenario.reckoned_with_none",
        "'{0}' was given none, so what it was to show was not seen"
    );

    public static readonly FaultCode Blocked = new("kit.blocked", "the finding under clause {0} is in its way: see {1}");
    public static readonly FaultCode BlockedWithoutClause = new("kit.blocked_without_clause", "a finding is in its way: see {0}");
    public static readonly FaultCode Unproved = new("kit.unproved", "it needs {0} to pass, which did not: {1}");

    // Skipped.
    public static readonly FaultCode CaseNotAllowed = new("kit.case_not_allowed", "it {0}: it needs --allow {1}");
    public static readonly FaultCode WholeDatagrams = new("kit.whole_datagrams", "a datagram holds a whole frame");
    public static readonly FaultCode NotRecorded = new("replay.not_recorded", "it is not in the recording");
    public static readonly FaultCode NoValueFits = new("scenario.no_value_fits", "no value fits the pattern");
    public static readonly FaultCode BytesNotAllowed = new(
        "kit.bytes_not_allowed",
        "its bytes would make {0}, which {1}, so they were not sent: it needs --allow {2}"
    );
    public static readonly FaultCode RestoreNotAllowed = new(
        "kit.restore_not_allowed",
        "putting back {0} would take {1}, so nothing was changed: it needs --allow {2}"
    );
    public static readonly FaultCode MakesOtherCommand = new(
        "kit.makes_other_command",
        "one of its values would make the command {0}, so it was not sent"
    );
    public static readonly FaultCode OnlyRecorded = new(
        "replay.only_recorded",
        "it is in the recording, and the spec with these settings has no such case"
    );

    // Error: the run cannot go on, with this case or at all.
    public static readonly FaultCode Interrupted = new("run.interrupted", "the run was interrupted");
    public static readonly FaultCode Unreachable = new("run.unreachable", "{0}");
    public static readonly FaultCode LinkLost = new("run.link_lost", "the link was lost: {0}");
    public static readonly FaultCode SevenBitLine = new("run.seven_bit_line", EightBits.Refusal.TrimEnd('.'));
    public static readonly FaultCode StoppedAnswering = new("run.stopped_answering", "the device stopped answering");
    public static readonly FaultCode WentMute = new("run.went_mute", "the device answered nothing for a while");
    public static readonly FaultCode NothingHeard = new("listen.nothing_heard", "nothing was heard");
    public static readonly FaultCode Unexpected = new("run.unexpected", "{0}: {1}");
    public static readonly FaultCode ListenerThrew = new("run.listener_threw", "a listener of the run threw {0}");
    public static readonly FaultCode DiffersFromRecording = new("replay.differs", "the run differs from the recording");
    public static readonly FaultCode NeverAnswered = new("run.never_answered", NeverAnsweredWords);
    public static readonly FaultCode NeverAnsweredWithHint = new("run.never_answered_with_hint", NeverAnsweredWords + "; {0}");
    public static readonly FaultCode JournalUnwritable = new(
        "run.journal_unwritable",
        "the change was not made, since the journal cannot keep the old value: {0}"
    );

    // Error: a mistake in a scenario.
    public static readonly FaultCode WrongType = new("scenario.wrong_type", "the scenario needs {0} here, and has {1}");
    public static readonly FaultCode NoSuchField = new("scenario.no_such_field", "{0} has no field '{1}'");
    public static readonly FaultCode MisspeltField = new("scenario.misspelt_field", "{0} has no field '{1}'.{2}");
    public static readonly FaultCode NoChecksum = new("scenario.no_checksum", "{0} has no checksum to corrupt");
    public static readonly FaultCode BadValue = new("scenario.bad_value", "{0}");
    public static readonly FaultCode TooLong = new("scenario.too_long", "a scenario's text or list is longer than {0}");
    public static readonly FaultCode TooManySteps = new("scenario.too_many_steps", "a case takes at most {0} steps, nested {1} deep");
    public static readonly FaultCode TooManyCases = new("scenario.too_many_cases", "a scenario gives at most about {0} cases");
    public static readonly FaultCode InCalledRoutine = new("scenario.in_called_routine", "{0}: {1}");
    public static readonly FaultCode StepOfHost = new("scenario.step_of_host", "only a host can 'ask' or 'restore'");
    public static readonly FaultCode StepOfDevice = new(
        "scenario.step_of_device",
        "only a device can 'set', 'reply' or do something 'later'"
    );
    public static readonly FaultCode StepOfCase = new("scenario.step_of_case", "only a case can wait, expect, observe or fail");
    public static readonly FaultCode NoRequest = new("scenario.no_request", "there is no request to reply to");
    public static readonly FaultCode NoSuchOutcome = new("scenario.no_such_outcome", "the request has no bytes for {0}");
    public static readonly FaultCode TooMuchOutput = new(
        "scenario.too_much_output",
        "a device sends at most {0} bytes at a time, and puts off at most {1} blocks"
    );
    public static readonly FaultCode Misclassed = new(
        "scenario.misclassed",
        "the case is classed as {0}, and would send {1}, which is {2}"
    );
    public static readonly FaultCode NoSuchFunction = new(
        "scenario.no_such_function",
        "this runner has no function '{0}': update Trame.Conformance to the generator's version"
    );
    public static readonly FaultCode OnlyAfterAsk = new(
        "scenario.only_after_ask",
        "{0} can only be expected after 'ask': on the line, expect a frame, bytes, 'any' or 'silence'"
    );

    private const string NeverAnsweredWords = "the target never answered; check the cable, the line settings and the address";

    /// <summary>An exception from code that the run only calls, such as an operator's or a link's.</summary>
    public static Fault Of(Exception unexpected) => Unexpected.With(unexpected.GetType().Name, MessageOf(unexpected));

    /// <summary>A reason in the words of an exception, with the faults behind those words if a codec threw it.</summary>
    public static Fault Because(FaultCode code, Exception cause)
    {
        Fault?[] faults = cause switch
        {
            EncodeException invalid => [.. invalid.Violations.Select(violation => violation.Fault)],
            DecodeException invalid => [invalid.Result.Fault],
            _ => [],
        };
        return code.With([MessageOf(cause), .. faults]);
    }

    /// <summary>The words of an exception, fit to stand inside a sentence.</summary>
    private static string MessageOf(Exception cause) => cause.Message.TrimEnd('.');
}
