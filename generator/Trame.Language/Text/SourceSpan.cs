namespace Trame.Language.Text;

/// <summary>A stretch of a spec's text.</summary>
internal readonly record struct SourceSpan(SourceFile File, int Start, int Length)
{
    public SourceSpan To(SourceSpan end) => this with { Length = Math.Max(0, end.Start + end.Length - Start) };
}
