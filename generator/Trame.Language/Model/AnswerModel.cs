namespace Trame.Language.Model;

/// <summary>One of the types that a command returns, with the parts of its <c>where</c>.</summary>
internal sealed record AnswerModel(TypeRef Type, bool IsRefusal, Seq<AnswerRule> Rules);
