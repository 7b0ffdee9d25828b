namespace Trame.Faults;

/// <summary>The catalogue of the runtime's phrases: the parts that its faults are made of. An id never changes.</summary>
internal static class RuntimePhrases
{
    // Sentences.
    public static readonly Phrase Verbatim = new("verbatim", "{0}");
    public static readonly Phrase Mismatch = new("sentence.mismatch", "expected {0}, found {1}");
    public static readonly Phrase InField = new("sentence.in_field", "{0}: {1}");
    public static readonly Phrase AtOffset = new("sentence.at_offset", "at offset {0}, {1}");
    public static readonly Phrase Decoded = new("sentence.decoded", "done, {0} bytes");
    public static readonly Phrase CannotDecode = new("sentence.cannot_decode", "Cannot decode {0}: {1}.");
    public static readonly Phrase CannotEncode = new("sentence.cannot_encode", "Cannot encode {0}: {1}.");
    public static readonly Phrase CommandMayHaveRun = new("sentence.may_have_run", "While {0}: {1}. The command may have run.");
    public static readonly Phrase CommandDidNotRun = new("sentence.did_not_run", "While {0}: {1}. The command did not run.");

    // Steps of the default procedure.
    public static readonly Phrase SendingRequest = new("step.sending_request", "sending the request");
    public static readonly Phrase AwaitingAnswer = new("step.awaiting_answer", "waiting for the answer");
    public static readonly Phrase ReadingAnswer = new("step.reading_answer", "reading the answer to {0}");
    public static readonly Phrase UnknownStep = new("step.unknown", "running the exchange");

    // What was found.
    public static readonly Phrase Nothing = new("found.nothing", "nothing");
    public static readonly Phrase Secret = new("found.secret", "something else");
    public static readonly Phrase LongBytes = new("found.long_bytes", "{0}...");
    public static readonly Phrase Text = new("found.text", "{0:quoted}");
    public static readonly Phrase LongText = new("found.long_text", "{0:quoted}... ({1} long)");

    // What was expected.
    public static readonly Phrase RightChecksum = new("expected.right_checksum", "the right checksum");
    public static readonly Phrase RightParity = new("expected.right_parity", "a character with right parity");
    public static readonly Phrase FrameOfAtMost = new("expected.frame", "a frame of 1 to {0} bytes");
    public static readonly Phrase NothingMore = new("expected.nothing_more", "nothing more");
    public static readonly Phrase Range = new("expected.range", "{0} to {1}");

    // Hints.
    public static readonly Phrase LowModemLines = new(
        "hint.low_modem_lines",
        "DTR or RTS is low, and a device that needs them is mute until the endpoint has dtr=on&rts=on"
    );
}
