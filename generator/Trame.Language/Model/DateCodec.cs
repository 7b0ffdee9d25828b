namespace Trame.Language.Model;

/// <summary>A date, a time or both, written after a pattern such as <c>ddMMyy</c>.</summary>
internal sealed record DateCodec(DateKind Kind, string Pattern) : Codec
{
    // The century that a year of two digits stands for.
    public const int FirstShortYear = 1970;
    public const int LastShortYear = 2069;

    public bool HasShortYear => Pattern.Count(letter => letter == 'y') == 2;

    /// <summary>A fraction with a capital F drops its last zeros, so its size varies.</summary>
    public override int? FixedLength => Pattern.Contains('F') ? null : Pattern.Length;
}
