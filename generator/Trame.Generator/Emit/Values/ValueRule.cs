namespace Trame.Generator.Emit.Values;

/// <summary>A rule that a value must meet to be encoded.</summary>
/// <param name="Broken">The condition under which it is not met.</param>
/// <param name="Expected">What it asks for, from <see cref="Emit.Expected"/>.</param>
internal sealed record ValueRule(string Broken, Fragment Expected)
{
    /// <summary>Whether what breaks it also breaks a later rule, so that it only serves to say better what is wrong.</summary>
    public bool IsImplied { get; init; }
}
