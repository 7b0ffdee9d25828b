namespace Trame.Language.Text;

/// <summary>A line and a character of it, both counted from 0.</summary>
internal readonly record struct LinePosition(int Line, int Character);
