using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Text between tokens, which the grammar does not see.</summary>
internal readonly record struct Trivia(TriviaKind Kind, SourceSpan Span);
