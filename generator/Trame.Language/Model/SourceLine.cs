namespace Trame.Language.Model;

internal sealed record SourceLine(string File, int Line, string Text);
