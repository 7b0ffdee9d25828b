using Trame.Language.Model;

namespace Trame.Generator.Emit.Scripts;

/// <summary>A step, pattern or expression, in the shape of the runtime's <c>ScriptNode</c>.</summary>
internal sealed record Node(NodeKind Kind, Constant Value, Seq<Node> Children = default)
{
    public SourceLine? Source { get; init; }

    public string? Clause { get; init; }

    public Node? Within { get; init; }

    public static Node Of(NodeKind kind, params IEnumerable<Node> children) => new(kind, new NoneConstant(), children.ToSeq());

    public static Node Named(NodeKind kind, string? name, params IEnumerable<Node> children) =>
        name is null ? Of(kind, children) : new Node(kind, new TextConstant(name), children.ToSeq());
}
