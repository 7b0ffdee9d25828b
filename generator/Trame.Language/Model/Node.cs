namespace Trame.Language.Model;

/// <summary>A step, pattern or expression, whose kind is a name of the runtime's ScriptKind.</summary>
internal sealed record Node(string Kind, Constant Value, Seq<Node> Children = default)
{
    public SourceLine? Source { get; init; }

    public string? Clause { get; init; }

    public Node? Within { get; init; }

    public static Node Named(string kind, string? name, params Node[] children) =>
        new(kind, name is null ? new NoneConstant() : new TextConstant(name), children.ToSeq());
}
