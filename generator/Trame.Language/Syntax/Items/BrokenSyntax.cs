using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>An item that could not be parsed, and has been reported.</summary>
internal sealed record BrokenSyntax(SourceSpan Span) : ItemSyntax(Span);
