namespace Trame.Descriptors;

/// <summary>A line of a spec.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Text">What stands on it.</param>
public sealed record SpecLine(string File, int Line, string Text)
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{File}({Line})");
}
