namespace Trame.Language.Model;

/// <summary>A member of an enum, by its number: an open enum has values without a name.</summary>
internal sealed record MemberConstant(EnumRef Enum, long Value) : Constant
{
    /// <summary>Its name, where an expression gives it and it has one.</summary>
    public string? Name { get; init; }
}
