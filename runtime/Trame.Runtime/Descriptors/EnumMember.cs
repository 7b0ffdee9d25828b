namespace Trame.Descriptors;

/// <summary>A member of an enum.</summary>
/// <param name="Name">Its name in the spec, or its number when an open enum has no name for it.</param>
/// <param name="Value">Its value in the C# enum.</param>
public sealed record EnumMember(string Name, long Value)
{
    /// <inheritdoc/>
    public override string ToString() => Name;
}
