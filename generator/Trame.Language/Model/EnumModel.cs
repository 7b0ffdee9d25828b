namespace Trame.Language.Model;

internal sealed record EnumModel(EnumRef Ref, string Doc, Seq<EnumMemberModel> Members)
{
    public bool IsSpelled => Members.Any(member => member.Spellings.Count > 0);
}
