namespace Trame.Language.Model;

internal sealed record DateCodec(DateKind Kind, string Pattern) : Codec
{
    public bool HasShortYear => Pattern.Count(letter => letter == 'y') == 2;

    public override int? FixedLength => Pattern.Contains('F') ? null : Pattern.Length;

    public override string Expected =>
        $"a {(Kind == DateKind.DateTime ? "date and time" : Kind == DateKind.Date ? "date" : "time")} as {Pattern}";
}
