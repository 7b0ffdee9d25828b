namespace Trame.Language.Model;

internal sealed record RightUse(string Right, Access Access);
