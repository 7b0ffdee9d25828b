namespace Trame.Conformance.Running;

/// <summary><c>silence</c>, <c>done</c>, <c>refused</c>, <c>data</c> or <c>any</c>.</summary>
internal sealed record OutcomePattern(string Name) : Pattern
{
    public static readonly OutcomePattern Silence = new("silence");
    public static readonly OutcomePattern Done = new("done");
    public static readonly OutcomePattern Refused = new("refused");
    public static readonly OutcomePattern Data = new("data");
    public static readonly OutcomePattern Any = new("any");

    public override string ToString() =>
        this == Data ? "an answer"
        : this == Any ? "any reply"
        : this == Silence ? Name
        : $"'{Name}'";
}
