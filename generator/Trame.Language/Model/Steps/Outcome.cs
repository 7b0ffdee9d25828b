namespace Trame.Language.Model;

/// <summary>A kind of reply. A spec writes it in lower case.</summary>
internal enum Outcome
{
    Silence,
    Done,
    Refused,
    Data,
    Any,
}
