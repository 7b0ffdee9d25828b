using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Privacy;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Running.AsHost;

/// <summary>The reply to a question, until a step looks at it.</summary>
internal sealed class PendingReply(Reply reply, Censor censor)
{
    public Reply Reply => reply;

    public ByteString Data => reply.Data;

    public OutcomeKind Kind =>
        reply.Kind switch
        {
            ReplyKind.Data => OutcomeKind.Data,
            ReplyKind.Done => OutcomeKind.Done,
            ReplyKind.Refused => OutcomeKind.Refused,
            _ => OutcomeKind.Silence,
        };

    /// <summary>Whether it is a frame that the device may also send unasked, and so may stand for a silence.</summary>
    public bool MayBeUnasked { get; init; }

    /// <summary>Whether it may hold secrets that could not be picked out.</summary>
    public bool IsWithheld { get; init; }

    /// <summary>The step of the procedure at which the device fell silent, if a reply was due.</summary>
    public Phrase? SilentStep { get; init; }

    public Matched? Match(IReadOnlyList<Pattern> patterns)
    {
        IEnumerable<Matched> tried = patterns.Select((pattern, index) => new Matched(index, ValueFor(pattern)));
        List<Matched> matches = [.. tried.Where(match => match.Value is not null)];
        bool isNamed = matches.Exists(match => patterns[match.Index] is not OutcomePattern);
        int silence = patterns.ToList().IndexOf(OutcomePattern.Silence);
        bool standsForSilence = MayBeUnasked && !isNamed && silence >= 0;
        return standsForSilence ? new Matched(silence, OutcomePattern.Silence.Word) : matches.FirstOrDefault();
    }

    /// <summary>Why a case fails when none of its patterns matches.</summary>
    public Fault Mismatch(IReadOnlyList<Pattern> patterns)
    {
        Phrase expected = Pattern.Describe(patterns);
        if (Kind != OutcomeKind.Silence)
        {
            return Reasons.OtherReply.With(expected, Describe());
        }

        return SilentStep is null
            ? Reasons.Silence.With(expected)
            : Reasons.SilenceInExchange.With(expected, SilentStep).During(SilentStep);
    }

    /// <summary>The words that follow "found".</summary>
    public Phrase Describe()
    {
        if (Kind != OutcomeKind.Data)
        {
            return new OutcomePattern(Kind).Describe();
        }

        return IsWithheld ? Phrases.WithheldAnswer : censor.Quote(Data);
    }

    private object? ValueFor(Pattern pattern)
    {
        // A "done" or a "refused" may be spelled out too, and then a case can expect its bytes.
        bool hasBytes = Kind == OutcomeKind.Data || Data.Length > 0;
        return pattern switch
        {
            OutcomePattern outcome when IsOf(outcome.Kind) => Kind == OutcomeKind.Data ? Data.ToText() : Kind.Word(),
            TextPattern exact when hasBytes && exact.Text == Data.ToText() => exact.Text,
            MessagePattern typed when hasBytes => MessageFitting(typed),
            _ => null,
        };
    }

    private bool IsOf(OutcomeKind expected) => expected == Kind || (expected == OutcomeKind.Any && Kind != OutcomeKind.Silence);

    private MessageValue? MessageFitting(MessagePattern pattern)
    {
        MessageValue? message = Samples.TryDecode(pattern.Type, Data);
        return message is not null && pattern.Fits(message) ? message : null;
    }
}
