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
    public static readonly Phrase Bidding = new("step.bidding", "bidding for the line");
    public static readonly Phrase DeliveringBlock = new("step.delivering_block", "delivering block {0} of {1}");
    public static readonly Phrase UnknownStep = new("step.unknown", "running the exchange");

    // What was found.
    public static readonly Phrase Nothing = new("found.nothing", "nothing");
    public static readonly Phrase Secret = new("found.secret", "something else");
    public static readonly Phrase LongBytes = new("found.long_bytes", "{0}...");
    public static readonly Phrase Text = new("found.text", "{0:quoted}");
    public static readonly Phrase LongText = new("found.long_text", "{0:quoted}... ({1} long)");
    public static readonly Phrase OtherOutcome = new("found.other_outcome", "the reply to another command");

    // Lists and ranges.
    public static readonly Phrase Range = new("list.range", "{0} to {1}");
    public static readonly Phrase Either = new("list.either", "{0} or {1}");
    public static readonly Phrase OrAnother = new("list.or_another", "{0} or another");
    public static readonly Phrase Named = new("list.named", "{0} ({1})");

    // Amounts. The arguments are a number or a range, then the greatest number, which decides the plural.
    public static readonly Phrase Digits = new("amount.digits", "{0} {1:digit|digits}");
    public static readonly Phrase HexDigits = new("amount.hex_digits", "{0} hex {1:digit|digits}");
    public static readonly Phrase Characters = new("amount.characters", "{0} {1:character|characters}");
    public static readonly Phrase Bytes = new("amount.bytes", "{0} {1:byte|bytes}");
    public static readonly Phrase Bits = new("amount.bits", "{0} {1:bit|bits}");
    public static readonly Phrase Elements = new("amount.elements", "{0} {1:element|elements}");

    // Alphabets.
    public static readonly Phrase Literal = new("alphabet.literal", "{0:spec}");
    public static readonly Phrase PrintableAscii = new("alphabet.printable_ascii", "printable ASCII");
    public static readonly Phrase Ascii = new("alphabet.ascii", "ASCII");
    public static readonly Phrase AnyByte = new("alphabet.any_byte", "any byte");
    public static readonly Phrase Except = new("alphabet.except", "{0} but {1}");

    // What is expected of a value.
    public static readonly Phrase Value = new("expected.value", "a value");
    public static readonly Phrase Bit = new("expected.bit", "a bit");
    public static readonly Phrase Bcd = new("expected.bcd", "{0} of BCD");
    public static readonly Phrase Nibbles = new("expected.nibbles", "{0} from {1}");
    public static readonly Phrase Signed = new("expected.signed", "\"{0}\" or \"-\", then {1}");
    public static readonly Phrase Number = new("expected.number", "a number of {0}");
    public static readonly Phrase WithPlaces = new("expected.with_places", "{0} with {1} {1:decimal|decimals}");
    public static readonly Phrase AtLeast = new("expected.at_least", "{0}, at least {1}");
    public static readonly Phrase AtMost = new("expected.at_most", "{0}, at most {1}");
    public static readonly Phrase NotNegative = new("expected.not_negative", "{0}, not negative");
    public static readonly Phrase AtMostPlaces = new("expected.at_most_places", "at most {0} {0:decimal|decimals}");
    public static readonly Phrase DigitsWithin = new("expected.digits_within", "no more digits than '{0}' allows");
    public static readonly Phrase OfAlphabet = new("expected.of_alphabet", "{0} of {1}");
    public static readonly Phrase Unlike = new("expected.unlike", "{0}, and no {1}");
    public static readonly Phrase NoPadAtStart = new("expected.no_pad_at_start", "no {0:spec} at the start");
    public static readonly Phrase NoPadAtEnd = new("expected.no_pad_at_end", "no {0:spec} at the end");
    public static readonly Phrase Trimmed = new("expected.trimmed", "no space at the start or the end");
    public static readonly Phrase Date = new("expected.date", "a date as {0}");
    public static readonly Phrase Time = new("expected.time", "a time as {0}");
    public static readonly Phrase DateAndTime = new("expected.date_and_time", "a date and time as {0}");
    public static readonly Phrase YearWithin = new("expected.year_within", "a year from {0} to {1}");

    // What is expected of a layout.
    public static readonly Phrase Checksum = new("expected.checksum", "a checksum");
    public static readonly Phrase RightChecksum = new("expected.right_checksum", "the right checksum");
    public static readonly Phrase RightParity = new("expected.right_parity", "a character with right parity");
    public static readonly Phrase FrameOfAtMost = new("expected.frame", "a frame of 1 to {0} bytes");
    public static readonly Phrase StartOfFrame = new("expected.start_of_frame", "the start of a frame");
    public static readonly Phrase EndOfLine = new("expected.end_of_line", "the end of the line");
    public static readonly Phrase NothingMore = new("expected.nothing_more", "nothing more");
    public static readonly Phrase PossibleLength = new("expected.possible_length", "a length that fits what it covers");
    public static readonly Phrase AnnouncedBytes = new("expected.announced_bytes", "as many bytes as the length says");
    public static readonly Phrase Real = new("expected.real", "a number of {0}, such as 1.5E+03");
    public static readonly Phrase SelfSized = new("expected.self_sized", "a number that ends within {0}");
    public static readonly Phrase SizeOf = new("expected.size_of", "a size of {0}");
    public static readonly Phrase SizeWithin = new("expected.size_within", "{0} as its size, {1}");
    public static readonly Phrase AtMostInAll = new("expected.at_most_in_all", "at most {0} in all");
    public static readonly Phrase Silence = new("expected.silence", "a silence");
    public static readonly Phrase CobsBlock = new("expected.cobs_block", "a whole block of COBS");
    public static readonly Phrase Hex = new("found.hex", "{0:hex}");
    public static readonly Phrase ExactLength = new("expected.exact_length", "the length of what it covers");
    public static readonly Phrase FixedBits = new("expected.fixed_bits", "{0:hex} in the bits {1:hex}");
    public static readonly Phrase ReservedBits = new("expected.reserved_bits", "{0:hex} in its reserved bits");
    public static readonly Phrase ExactlyOneOf = new("expected.exactly_one_of", "exactly one of {0}");
    public static readonly Phrase WholeWord = new("expected.whole_word", "{0}, then the end of the word");
    public static readonly Phrase AtMostWords = new("expected.at_most_words", "at most {0} of these");
    public static readonly Phrase NoOtherWord = new("expected.no_other_word", "no other word");

    // Hints.
    public static readonly Phrase LowModemLines = new(
        "hint.low_modem_lines",
        "DTR or RTS is low, and a device that needs them is mute until the endpoint has dtr=on&rts=on"
    );
}
