namespace Trame.Generator.Syntax;

/// <summary>A stretch of a spec's text.</summary>
internal readonly record struct Place(SourceFile File, int Start, int Length)
{
    public Place To(Place end) => this with { Length = Math.Max(0, end.Start + end.Length - Start) };
}
