namespace Trame.Generator.Model;

internal sealed record SourceLine(string File, int Line, string Text);
