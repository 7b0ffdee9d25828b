namespace Trame.Conformance.Running;

/// <summary>Whether an operator saw what a case expects, or did what it asks. A recording has the name in lower case.</summary>
internal enum Sight
{
    /// <summary>There was no operator, or one who could not tell.</summary>
    None,
    Yes,
    No,
}
