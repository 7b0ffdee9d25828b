namespace Trame.Language.Model;

/// <summary>A condition on two fields, named as below, that ties an answer to its request. Its text is the spec's.</summary>
internal sealed record AnswerRule(BoundExpression Condition, string Text)
{
    public const string Request = "request";
    public const string Answer = "answer";
}
