namespace Trame.Language.Binding;

/// <summary>How far from its use a name can be declared.</summary>
internal enum NameReach
{
    /// <summary>In a declaration that has been found, as a field is in its type.</summary>
    Local,

    /// <summary>In any file of the spec.</summary>
    Spec,

    /// <summary>In the spec or in one that it imports.</summary>
    Imports,
}
