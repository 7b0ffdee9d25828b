namespace Trame.Generator.Model;

internal enum DateKind
{
    Date,
    Time,
    DateTime,
}
