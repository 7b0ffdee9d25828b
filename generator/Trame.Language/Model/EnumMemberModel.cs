namespace Trame.Language.Model;

/// <summary>A member of an enum. The first of its spellings is written, and it has none in an enum of numbers.</summary>
internal sealed record EnumMemberModel(string Name, string Doc, long Value, Seq<string> Spellings);
