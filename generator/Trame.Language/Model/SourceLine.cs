using Trame.Language.Text;

namespace Trame.Language.Model;

/// <summary>A line of a spec, as a failure quotes it.</summary>
internal sealed record SourceLine(string File, int Line, string Text)
{
    /// <summary>From the start of a span to the end of its line.</summary>
    public static SourceLine Of(SourceSpan span)
    {
        int line = span.File.PositionOf(span.Start).Line + 1;
        return new SourceLine(span.File.Name, line, Printable.Of(span.File.RestOfLine(span.Start)));
    }
}
