namespace Trame.Language.Model;

/// <summary>A value of a message, with bytes that do or do not stand for it.</summary>
internal sealed record ExampleModel(string Name, string Doc, string? Clause, TypeRef Type, Constant Value, Seq<ExampleLine> Lines)
{
    /// <summary>Whether sending its request to a device could do what cannot be put back.</summary>
    public bool IsDestructive { get; init; }
}
