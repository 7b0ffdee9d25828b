using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>A named place in a list of items: just before the one at <paramref name="Index"/>.</summary>
internal sealed record Mark(Token Name, int Index);
