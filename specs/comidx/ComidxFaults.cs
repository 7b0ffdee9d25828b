using Trame.Faults;

namespace Trame.Specs.Comidx;

/// <summary>The catalogue of what the host's procedure can tell. An id never changes.</summary>
internal static class ComidxFaults
{
    // Steps.
    public static readonly Phrase Bidding = new("comidx.step.bidding", "bidding for the line");
    public static readonly Phrase SendingCommand = new("comidx.step.sending_command", "sending the command");
    public static readonly Phrase AwaitingAnswer = new("comidx.step.awaiting_answer", "waiting for the answer");

    // Deviations.
    public static readonly FaultCode NakForAnswer = new("comidx.nak_for_answer", "the answer", "<NAK>");
    public static readonly FaultCode ReleaseForAnswer = new("comidx.release_for_answer", "the answer", "<EOT>");
    public static readonly FaultCode ReleaseForAck = new("comidx.release_for_ack", "<ACK> or <NAK>", "<EOT>");
    public static readonly FaultCode BlockForAck = new("comidx.block_for_ack", "<ACK> or <NAK>", "a block");

    // Why an exchange failed.
    public static readonly FaultCode Busy = new("comidx.busy", "the indicator was not ready for {0} bids");
    public static readonly FaultCode BidsUnanswered = new("comidx.bids_unanswered", "the indicator did not reply to {0} bids");
    public static readonly FaultCode TimedOut = new("comidx.timed_out", "the indicator did not reply in time");
    public static readonly FaultCode Released = new("comidx.released", "the indicator released the line without a sound answer");
    public static readonly FaultCode DamagedAnswer = new("comidx.damaged_answer", "the answer was damaged {0} times, last {1}");
    public static readonly FaultCode Rejected = new(
        "comidx.rejected",
        "the indicator answered NAK to all {0} sendings, as it does to a command that it does not know"
    );
}
