namespace Trame.Language.Model;

/// <summary>What a user of a message needs to know of it.</summary>
internal sealed record TypeRef(SpecId Spec, string Name, int? FixedLength);
