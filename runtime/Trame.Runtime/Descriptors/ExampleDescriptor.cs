namespace Trame.Descriptors;

/// <summary>An example of a spec.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Clause">The clause that it comes from, or empty.</param>
/// <param name="Type">What it is an example of.</param>
/// <param name="Value">Its value, when it gives one. A computed field that it does not mention is null.</param>
/// <param name="Lines">Its bytes.</param>
public sealed record ExampleDescriptor(
    string Name,
    string Summary,
    string Clause,
    TypeDescriptor Type,
    MessageValue? Value,
    IReadOnlyList<ExampleBytes> Lines
)
{
    /// <summary>Whether sending its request to a device could do what cannot be put back.</summary>
    public bool IsDestructive { get; init; }
}
