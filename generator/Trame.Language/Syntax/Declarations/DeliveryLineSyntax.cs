namespace Trame.Language.Syntax;

/// <summary><c>ack = ACK [clause = "6.5"];</c></summary>
internal sealed record DeliveryLineSyntax(NamedValue Rule, IReadOnlyList<NamedValue> Options) : SyntaxNode;
