namespace Trame.Language.Model;

internal enum FormulaKind
{
    Integer,
    Decimal,
    Flag,

    /// <summary>An enum, text, list or message: it can be compared, measured or looked into, but is no result.</summary>
    Other,
}
