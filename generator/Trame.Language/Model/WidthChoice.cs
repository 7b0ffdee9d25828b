namespace Trame.Language.Model;

/// <summary>A field that holds the width of other fields, with the message's length for each width. The first is the default.</summary>
internal sealed record WidthChoice(Field Field, Seq<WidthOption> Options)
{
    public int Default => Options[0].Width;
}
