namespace Trame.Language.Text;

/// <summary>Where a span stands, without the file's text, so that it is cheap to keep and to compare.</summary>
internal sealed record FileLocation(string Path, int Start, int Length, LinePosition From, LinePosition To)
{
    public static FileLocation Of(SourceSpan span)
    {
        LinePosition from = span.File.PositionOf(span.Start);
        LinePosition to = span.File.PositionOf(span.End);
        return new FileLocation(span.File.Path, span.Start, span.Length, from, to);
    }
}
