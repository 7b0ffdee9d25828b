namespace Trame.Language.Model;

internal sealed record EnumMemberModel(string Name, string Doc, long Value, Seq<string> Spellings);
