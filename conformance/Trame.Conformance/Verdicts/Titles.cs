using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The catalogue of what the kit calls the cases that it derives, and its targets. An id never changes.</summary>
internal static class Titles
{
    // Cases of a codec.
    public static readonly Phrase Example = new("title.example", "The example {0} of {1}.");
    public static readonly Phrase CodecBounds = new(
        "title.codec_bounds",
        "{0} of {1} round-trips at its bounds, and is refused past them."
    );
    public static readonly Phrase CodecSharedFlag = new("title.codec_shared_flag", "{0} is read when one flag stands between two");
    public static readonly Phrase CodecBytewise = new("title.codec_bytewise", "{0} is read when it comes a byte at a time.");
    public static readonly Phrase CodecCut = new("title.codec_cut", "{0} is found after one that was cut short.");
    public static readonly Phrase CodecCutAndSilence = new(
        "title.codec_cut_and_silence",
        "{0} is found after one that was cut short, and a silence."
    );
    public static readonly Phrase CodecWrongChecksum = new("title.codec_wrong_checksum", "{0} is rejected when its checksum is wrong.");
    public static readonly Phrase CodecFramingChecksum = new(
        "title.codec_framing_checksum",
        "{0} is read when its checksum is a framing character."
    );

    // Cases of a device.
    public static readonly Phrase Replies = new("title.replies", "{0} gets a well-formed reply.");
    public static readonly Phrase AtBounds = new("title.at_bounds", "{0} gets a well-formed reply with {1} at its bounds.");
    public static readonly Phrase PastBounds = new(
        "title.past_bounds",
        "{0} is not done with {1} past its bounds, and the device goes on."
    );
    public static readonly Phrase WrongChecksum = new(
        "title.wrong_checksum",
        "A request with a wrong checksum is not carried out, and the next one is."
    );
    public static readonly Phrase Cut = new("title.cut", "A request that follows a cut one gets its reply.");
    public static readonly Phrase FramingChecksum = new("title.framing_checksum", "A request whose checksum holds {0} gets its reply.");
    public static readonly Phrase Bytewise = new("title.bytewise", "A request that comes a byte at a time gets its reply.");
    public static readonly Phrase SetsUp = new("title.sets_up", "The device goes through {0}, which other commands come after.");
    public static readonly Phrase Streams = new("title.streams", "{0} starts a stream of {1}, and {2} stops it.");
    public static readonly Phrase Sequence = new("title.sequence", "The answer has the request's {0}, whatever its value.");
    public static readonly Phrase Bid = new("title.bid", "A bid is granted, and so is the next one after a release.");
    public static readonly Phrase DamagedBlock = new(
        "title.damaged_block",
        "A block with a wrong checksum is not accepted, and is when it comes again."
    );
    public static readonly Phrase DamagedPart = new(
        "title.damaged_part",
        "A wrong checksum is noticed in a block that is not its message's last."
    );

    public static readonly Phrase LastSending = new("title.last_sending", "A block is still accepted at its last sending.");
    public static readonly Phrase RepeatedBlock = new("title.repeated_block", "A block that comes twice is acknowledged twice.");
    public static readonly Phrase WrongNumber = new(
        "title.wrong_number",
        "A block with the wrong number is not accepted, and the right one is."
    );
    public static readonly Phrase LongMessage = new("title.long_message", "A message in {0} blocks is accepted.");
    public static readonly Phrase ReleasedMessage = new(
        "title.released_message",
        "After a release in the middle of a message, the next one is accepted."
    );
    public static readonly Phrase AnswerResent = new(
        "title.answer_resent",
        "The device sends a refused block again, and no more often than it may."
    );
    public static readonly Phrase Talker = new("title.talker", "The device sends well-formed frames, and nothing else.");
    public static readonly Phrase Recorded = new("title.recorded", "A recorded case.");

    // Cases of a sender.
    public static readonly Phrase Malformed = new("title.malformed", "Every byte that is sent is part of a well-formed frame.");
    public static readonly Phrase Sender = new("title.sender", "The sender sends well-formed frames, and nothing else.");

    // Targets.
    public static readonly Phrase Simulators = new("title.simulators", "the codecs and the built-in simulators");
    public static readonly Phrase Recording = new("title.recording", "the recording {0}");
    public static readonly Phrase Listener = new("title.listener", "what was sent to {0}");
}
