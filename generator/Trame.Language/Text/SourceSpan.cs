namespace Trame.Language.Text;

/// <summary>A stretch of a spec's text.</summary>
internal readonly record struct SourceSpan(SourceFile File, int Start, int Length)
{
    public int End => Start + Length;

    /// <summary>Its text as the language reads it.</summary>
    public string Text => File.Text.Substring(Start, Length);

    /// <summary>Its text as it stands in the file.</summary>
    public string Written => File.Written.Substring(Start, Length);

    /// <summary>Its file and line, as a diagnostic cites them.</summary>
    public string Citation => $"{File.Name}({LineNumber})";

    /// <summary>The line that it starts on, counted from 1.</summary>
    public int LineNumber => File.PositionOf(Start).Line + 1;

    public static SourceSpan Between(SourceFile file, int start, int end) => new(file, start, end - start);

    public SourceSpan To(SourceSpan last) => this with { Length = Math.Max(0, last.End - Start) };

    public bool Contains(SourceSpan inner) => File == inner.File && Start <= inner.Start && inner.End <= End;
}
