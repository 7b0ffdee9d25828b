using Trame.Conformance.Formats;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>Any reply of one sort.</summary>
internal sealed record OutcomePattern(OutcomeKind Kind) : Pattern
{
    public static readonly OutcomePattern Silence = new(OutcomeKind.Silence);
    public static readonly OutcomePattern Done = new(OutcomeKind.Done);
    public static readonly OutcomePattern Refused = new(OutcomeKind.Refused);
    public static readonly OutcomePattern Data = new(OutcomeKind.Data);
    public static readonly OutcomePattern Any = new(OutcomeKind.Any);

    /// <summary>What a scenario's variable gets from a reply that has no bytes to give.</summary>
    public string Word => Kind.Word();

    /// <summary>The pattern that a scenario's word stands for. The generator lets no other word through.</summary>
    public static OutcomePattern Parse(string word) => new(Enum.Parse<OutcomeKind>(word, ignoreCase: true));

    public override Phrase Describe() =>
        Kind switch
        {
            OutcomeKind.Silence => Phrases.Silence,
            OutcomeKind.Done => Phrases.Done,
            OutcomeKind.Refused => Phrases.Refused,
            OutcomeKind.Data => Phrases.Answer,
            _ => Phrases.AnyReply,
        };
}
