using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>A file, with what the names of its generated classes start with.</summary>
internal sealed record NamedFile(ParsedFile File, string Prefix);
