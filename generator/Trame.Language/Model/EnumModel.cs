namespace Trame.Language.Model;

/// <summary>An enum, as the spec that declares it has it.</summary>
internal sealed record EnumModel(EnumRef Ref, string Doc)
{
    public Seq<EnumMemberModel> Members => Ref.Members;

    /// <summary>Whether its members are written as bytes, and not as numbers.</summary>
    public bool IsSpelled => Members.Any(member => member.Spellings.Count > 0);
}
