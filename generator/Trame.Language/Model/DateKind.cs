namespace Trame.Language.Model;

internal enum DateKind
{
    Date,
    Time,
    DateTime,
}
