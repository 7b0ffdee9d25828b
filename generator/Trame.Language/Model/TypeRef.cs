namespace Trame.Language.Model;

/// <summary>What a user of a message needs to know of it.</summary>
internal sealed record TypeRef(string Name, string FullName, string Descriptor, bool IsStruct, int? FixedLength);
