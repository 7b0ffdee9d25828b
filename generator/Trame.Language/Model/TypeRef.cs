namespace Trame.Language.Model;

/// <summary>What a user of a message needs to know of it.</summary>
internal sealed record TypeRef(SpecId Spec, string Name, int? FixedLength)
{
    /// <summary>Whether some of its values would read back as others, so that its encoder must try them.</summary>
    public bool HoldsCatchAll { get; init; }
}
