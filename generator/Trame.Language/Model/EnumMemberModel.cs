namespace Trame.Language.Model;

internal sealed record EnumMemberModel(string Name, string Identifier, string Doc, long Value, Seq<string> Spellings);
