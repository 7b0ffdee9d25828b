using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <param name="Span">Where it stands.</param>
/// <param name="Value">Its text, with what word processors do undone.</param>
/// <param name="Characters">Its text as it stands, for a field that has an encoding.</param>
internal sealed record StringExpression(SourceSpan Span, string Value, string Characters) : Expression(Span);
