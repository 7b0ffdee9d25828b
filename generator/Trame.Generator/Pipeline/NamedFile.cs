using Trame.Generator.Syntax;

namespace Trame.Generator.Pipeline;

/// <summary>A file, with what the names of its generated classes start with.</summary>
internal sealed record NamedFile(ParsedFile File, string Prefix);
