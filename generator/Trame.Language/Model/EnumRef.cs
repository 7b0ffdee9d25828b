namespace Trame.Language.Model;

/// <summary>What a user of an enum needs to know of it.</summary>
/// <param name="Spec">The spec that declares it.</param>
/// <param name="Name">Its name there.</param>
/// <param name="Number">How it is written when its members are numbers.</param>
/// <param name="IsOpen">Whether it allows numbers that no member has.</param>
/// <param name="FixedLength">Its size, when all members have the same.</param>
/// <param name="Members">Its members, in the order of the spec.</param>
internal sealed record EnumRef(SpecId Spec, string Name, NumberCodec? Number, bool IsOpen, int? FixedLength, Seq<EnumMemberModel> Members)
{
    /// <summary>Whether its spellings are read in any case.</summary>
    public bool IsAnyCase { get; init; }
}
