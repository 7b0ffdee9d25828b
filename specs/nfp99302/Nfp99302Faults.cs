using Trame.Faults;

namespace Trame.Specs.Nfp99302;

/// <summary>The catalogue of what the master's procedures can tell. An id never changes.</summary>
internal static class Nfp99302Faults
{
    // Steps.
    public static readonly Phrase AwaitingAnswer = new("nfp99302.step.awaiting_answer", "waiting for the answer");
    public static readonly Phrase AwaitingBlock = new("nfp99302.step.awaiting_block", "waiting for block {0} of the answer");
    public static readonly Phrase AnnouncingDownload = new("nfp99302.step.announcing_download", "announcing the download");
    public static readonly Phrase SendingBlock = new("nfp99302.step.sending_block", "sending block {0} of {1}");

    // Deviations in BASE and TEST modes.
    public static readonly FaultCode WrongMode = new("nfp99302.wrong_mode", "a reply in {0} mode", "{1}");
    public static readonly FaultCode WrongBccParity = new(
        "nfp99302.wrong_bcc_parity",
        "a BCC with the right parity",
        "one with wrong parity"
    );
    public static readonly FaultCode ForeignBlock = new("nfp99302.foreign_block", "a block from {0}", "one from {1}");
    public static readonly FaultCode WrongBlock = new("nfp99302.wrong_block", "block {0}", "block {1}");
    public static readonly FaultCode WrongAcknowledgement = new(
        "nfp99302.wrong_acknowledgement",
        "an acknowledgement of block 0",
        "an acknowledgement of block {0}"
    );
    public static readonly FaultCode MissingNumber = new(
        "nfp99302.missing_number",
        "an acknowledgement with its block number",
        "{0:bare} alone: the block number is missing"
    );
    public static readonly FaultCode AcknowledgementForBlock = new(
        "nfp99302.acknowledgement_for_block",
        "the next block",
        "an acknowledgement of block {0}"
    );
    public static readonly FaultCode NoAcknowledgement = new(
        "nfp99302.no_acknowledgement",
        "an acknowledgement of block {0}",
        "another message"
    );
    public static readonly FaultCode Echo = new(
        "nfp99302.echo",
        "the reply",
        "an echo of the master's own message (on a line that echoes, give the endpoint echo=on)"
    );

    // Deviations in TERMINAL mode.
    public static readonly FaultCode Unprintable = new("nfp99302.unprintable", "printable characters", "{0:bare}");
    public static readonly FaultCode NoEndMark = new("nfp99302.no_end_mark", "an answer that ends with !", "one that stops without it");
    public static readonly FaultCode TerminalEcho = new(
        "nfp99302.terminal_echo",
        "the reply",
        "an echo of the question (on a line that echoes, give the endpoint echo=on)"
    );

    // A deviation in any mode.
    public static readonly FaultCode VendorReply = new("nfp99302.vendor_reply", "silence, or a reply of section 9", "{0:bare}");

    // What a damaged answer in TERMINAL mode is told with.
    public static readonly Phrase HoldsUnprintable = new("nfp99302.damage.unprintable", "it holds {0:bare}");
    public static readonly Phrase LacksEndMark = new("nfp99302.damage.no_end_mark", "it stops without its !");

    // Why an exchange failed.
    public static readonly FaultCode NotUnderstood = new("nfp99302.not_understood", "the station did not understand the question");
    public static readonly FaultCode DamagedAnswer = new("nfp99302.damaged_answer", "the answer is damaged: {0}");
    public static readonly FaultCode MissingBlock = new("nfp99302.missing_block", "the station did not send the block that was asked for");
    public static readonly FaultCode BlockRejected = new("nfp99302.block_rejected", "the station kept asking for the block again");
    public static readonly FaultCode EndlessBlocks = new("nfp99302.endless_blocks", "the answer goes on past {0} bytes or {1} blocks");
    public static readonly FaultCode EndlessText = new("nfp99302.endless_text", "the answer goes on past {0} bytes");
    public static readonly FaultCode SilenceToDownload = new("nfp99302.silence_to_download", "the station said nothing");
    public static readonly FaultCode SilenceToSelection = new(
        "nfp99302.silence_to_selection",
        "the station said nothing, as it does when a question is damaged or unknown, or for another address"
    );
    public static readonly FaultCode SilenceToTerminal = new(
        "nfp99302.silence_to_terminal",
        "the station said nothing, as it does when a question is unknown"
    );
}
