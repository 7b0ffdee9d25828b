namespace Trame.Faults;

/// <summary>The catalogue of the runtime's fault codes. An id never changes.</summary>
internal static class RuntimeFaults
{
    // What a caller gave in words, through a member that takes strings.
    public static readonly FaultCode StatedMismatch = new("stated.mismatch", "{0}", "{1}");
    public static readonly FaultCode Stated = new("stated", "{0}");

    // Decoding. The arguments are what the spec allows, then what stands there.
    public static readonly FaultCode WrongByte = new("decode.wrong_byte", "{0}", "{1}");
    public static readonly FaultCode WrongValue = new("decode.wrong_value", "{0}", "{1}");
    public static readonly FaultCode WrongNumber = new("decode.wrong_number", "{0}", "{1}");
    public static readonly FaultCode WrongChecksum = new("decode.wrong_checksum", "{0}", "{1}");
    public static readonly FaultCode CutShort = new("decode.cut_short", "{0}", "the end of the data");
    public static readonly FaultCode Unfinished = new("decode.unfinished", "{0}", "the end of the data");

    // Encoding.
    public static readonly FaultCode InvalidValue = new("encode.invalid_value", "{0}", "{1}");
    public static readonly FaultCode MissingValue = new("encode.missing_value", "a value", "nothing");
    public static readonly FaultCode Fraction = new("encode.fraction", "a whole number", "{0}");
    public static readonly FaultCode BrokenRequirement = new("encode.broken_requirement", "{0}", "that it does not hold");
    public static readonly FaultCode GivenAgainstCondition = new(
        "encode.given_against_condition",
        "a value exactly when its condition holds",
        "one"
    );
    public static readonly FaultCode AbsentAgainstCondition = new(
        "encode.absent_against_condition",
        "a value exactly when its condition holds",
        "none"
    );
    public static readonly FaultCode OtherAlternative = new(
        "encode.other_alternative",
        "a value that reads back as itself",
        "one that would be read as another alternative"
    );

    public static readonly FaultCode AmbiguousWords = new(
        "encode.ambiguous_words",
        "words that each read back into their own field",
        "one that is empty or would be taken for another"
    );

    // Deviations from the default procedure.
    public static readonly FaultCode ForeignAnswer = new("reply.foreign", "an answer from the device that was asked", "one from another");
    public static readonly FaultCode Echo = new(
        "reply.echo",
        "the reply",
        "an echo of the request (on a line that echoes, give the endpoint echo=on)"
    );
    public static readonly FaultCode ReplyToAnother = new("reply.to_another_command", "the reply to this command", "{0}");
    public static readonly FaultCode UnfitAnswer = new("reply.unfit", "an answer with {0}", "{1} for {2}");
    public static readonly FaultCode OtherSequence = new("reply.other_sequence", "an answer with the request's {0}, {1}", "{2}");

    // Deviations from acknowledged delivery.
    public static readonly FaultCode OutOfTurn = new("delivery.out_of_turn", "only the steps of the delivery", "{0}");
    public static readonly FaultCode WrongBlock = new("delivery.wrong_block", "block {0}", "block {1}");
    public static readonly FaultCode NoRelease = new("delivery.no_release", "the rest of the transfer", "silence");
    public static readonly FaultCode UnfinishedMessage = new("delivery.unfinished", "the message's last block", "the end of the transfer");
    public static readonly FaultCode LongMessage = new("delivery.long_message", "a message of at most {0} bytes", "a longer one");

    // Why a delivery failed.
    public static readonly FaultCode BidsRefused = new("delivery.bids_refused", "the line was not granted in {0} {0:bid|bids}");
    public static readonly FaultCode BlockRefused = new("delivery.block_refused", "the block was not accepted in {0} {0:sending|sendings}");
    public static readonly FaultCode TransferBroken = new("delivery.broken", "the other side broke off the transfer");

    // Why an exchange failed.
    public static readonly FaultCode Silence = new("exchange.silence", "the device said nothing");
    public static readonly FaultCode NoAnswer = new("exchange.no_answer", "the device sent no answer");
    public static readonly FaultCode OtherAnswer = new("exchange.other_answer", "the device sent {0}");
    public static readonly FaultCode DamagedAnswer = new("exchange.damaged_answer", "the answer is damaged {0}");
    public static readonly FaultCode Babble = new("exchange.babble", "the device sent over {0} bytes that are no answer");
    public static readonly FaultCode WrongParity = new("exchange.wrong_parity", "a character came with wrong parity");
    public static readonly FaultCode Endless = new("exchange.endless", "the exchange had not ended after {0}");
    public static readonly FaultCode LinkLost = new("exchange.link_lost", "{0}");
    public static readonly FaultCode Hinted = new("exchange.hinted", "{0}; {1}");

    // Why a reply is not what its command gives.
    public static readonly FaultCode SecretMisfit = new("answer.secret_misfit", "{0} is not {1}");
    public static readonly FaultCode OnlyAcknowledged = new("answer.only_acknowledged", "the device only acknowledged it");
    public static readonly FaultCode Refused = new("answer.refused", "the device refused it");
    public static readonly FaultCode NoOutcome = new(
        "answer.no_outcome",
        "the device sent something that is neither \"done\" nor \"refused\""
    );
    public static readonly FaultCode NoneDue = new("answer.none_due", "no answer comes to a request sent this way");
}
