namespace Trame.Language.Model;

internal readonly record struct ByteRange(char First, char Last);
