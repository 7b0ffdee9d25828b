namespace Trame.Language.Syntax;

internal enum FieldModifier
{
    None,
    Optional,
    Repeated,
}
