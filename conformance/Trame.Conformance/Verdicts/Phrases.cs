using Trame.Commands;
using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The catalogue of the parts that the kit's reasons and remarks are made of. An id never changes.</summary>
internal static class Phrases
{
    // Replies, as they are expected or found.
    public static readonly Phrase Silence = new("kit.reply.silence", "silence");
    public static readonly Phrase Done = new("kit.reply.done", "'done'");
    public static readonly Phrase Refused = new("kit.reply.refused", "'refused'");
    public static readonly Phrase Answer = new("kit.reply.answer", "an answer");
    public static readonly Phrase AnyReply = new("kit.reply.any", "any reply");
    public static readonly Phrase Event = new("kit.reply.event", "the event {0}");
    public static readonly Phrase BareAcknowledgement = new("kit.reply.bare_acknowledgement", "a bare acknowledgement");
    public static readonly Phrase MayHaveRun = new("kit.reply.may_have_run", "The command may have run");
    public static readonly Phrase DidNotRun = new("kit.reply.did_not_run", "The command did not run");

    public static readonly Phrase LastReply = new("kit.reply.last", "otherwise: the last reply was {0}");
    public static readonly Phrase NoReplyYet = new("kit.reply.none_yet", "otherwise, before any reply");

    // Values that a check found.
    public static readonly Phrase None = new("kit.value.none", "none");
    public static readonly Phrase True = new("kit.value.true", "true");
    public static readonly Phrase False = new("kit.value.false", "false");

    // What an operator is needed for.
    public static readonly Phrase ToOperate = new("kit.operator.to_operate", "to {0}");
    public static readonly Phrase ToRead = new("kit.operator.to_read", "to read {0}");
    public static readonly Phrase ToAttend = new("kit.operator.to_attend", "at the device");

    // What stands for bytes that may hold a secret.
    public static readonly Phrase WithheldAnswer = new("kit.withheld.answer", "an answer that is withheld, since it may hold passwords");
    public static readonly Phrase WithheldBytes = new("kit.withheld.bytes", "bytes that are withheld, since they may hold a secret");
    public static readonly Phrase SomePacket = new("kit.withheld.packet", "a packet");
    public static readonly Phrase TheBytes = new("kit.withheld.the_bytes", "the bytes");
    public static readonly Phrase OtherBytes = new("kit.withheld.other_bytes", "other bytes");

    // What a scenario needs, where it has something else.
    public static readonly Phrase Number = new("kit.needs.number", "a number");
    public static readonly Phrase WholeNumber = new("kit.needs.whole_number", "a whole number");
    public static readonly Phrase NumberBetween = new("kit.needs.number_between", "{0} to {1}");
    public static readonly Phrase Flag = new("kit.needs.flag", "true or false");
    public static readonly Phrase Duration = new("kit.needs.duration", "a duration of at most a day");
    public static readonly Phrase Moment = new("kit.needs.moment", "a moment");
    public static readonly Phrase List = new("kit.needs.list", "a list");
    public static readonly Phrase Bytes = new("kit.needs.bytes", "bytes");
    public static readonly Phrase ListOf = new("kit.needs.list_of", "a list of {0}");
    public static readonly Phrase Message = new("kit.needs.message", "a message");
    public static readonly Phrase WithField = new("kit.needs.field", "something with a field '{0}'");
    public static readonly Phrase EffectWord = new("kit.needs.effect", "read, write or destructive");

    // Safety.
    public static readonly Phrase UnlistedRequest = new("kit.risk.unlisted_request", "a request that the spec does not list");
    public static readonly Phrase CouldChange = new("kit.risk.write", "could change the device");
    public static readonly Phrase CouldDestroy = new(
        "kit.risk.destructive",
        "could wipe, lock or cut off the device, or do what cannot be undone"
    );

    // Recordings.
    public static readonly Phrase RecordedLine = new("replay.line", "{0} as at {1}({2})");
    public static readonly Phrase EndOfRecordedCase = new("replay.end_of_case", "nothing more, as the recorded case ends here");
    public static readonly Phrase ChecksumWithoutFrame = new(
        "replay.checksum_without_frame",
        "no frame of the spec has a checksum where {checksum} stands"
    );
    public static readonly Phrase SecretNotSet = new(
        "replay.secret_not_set",
        "the settings have no value for {{0}}: give them as they were for the recording"
    );

    // Others.
    public static readonly Phrase FrameCounts = new("listen.frame_counts", "{0} well formed and {1} malformed");
    public static readonly Phrase OpenedBy = new("kit.opened_by", "what {0} opens");
    public static readonly Phrase AtLine = new("kit.at_line", "{0}: {1}");
    public static readonly Phrase Both = new("kit.both", "{0}; {1}");

    /// <summary>What something above a read could do, after "it" or "which".</summary>
    public static Phrase RiskOf(Effect effect) => effect == Effect.Write ? CouldChange : CouldDestroy;

    /// <summary>As in "a or b or c".</summary>
    public static Phrase AnyOf(IEnumerable<Phrase> choices) => Join(RuntimePhrases.Either, [.. choices]);

    /// <summary>Joins parts with a phrase that takes two. It halves the list, so that a long one does not nest deep.</summary>
    public static Phrase Join(Phrase pair, ReadOnlySpan<Phrase> parts)
    {
        int half = parts.Length / 2;
        return parts switch
        {
            [] => Phrase.Verbatim(""),
            [var only] => only,
            _ => pair.With(Join(pair, parts[..half]), Join(pair, parts[half..])),
        };
    }
}
