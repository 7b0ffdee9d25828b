namespace Trame.Language.Model;

/// <summary>What a right is needed for.</summary>
internal enum Access
{
    Read,
    Write,
}
