namespace Trame.Language.Model;

/// <summary>The steps that only say something. A spec writes them in lower case.</summary>
internal enum Statement
{
    Note,
    Changed,
    Skip,
    Inconclusive,
    Fail,
}
