using Trame.Generator.Emit.Scripts;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Cases;

/// <summary>Writes script trees as calls of helpers that are named after the kinds: <c>Let("x", Constant(1m))</c>.</summary>
/// <remarks>Target-typed <c>new</c> would be as short, but the compiler takes exponential time over its nesting.</remarks>
internal sealed class ScriptEmitter(ConstantEmitter constants)
{
    private const string NodeType = "Descriptors::ScriptNode";

    /// <summary>The kinds that have been written, and so need a helper.</summary>
    private readonly SortedSet<NodeKind> _kinds = [];

    public static Fragment Line(SourceLine line) =>
        Fragment.Call("Line", CSharp.String(line.File), $"{line.Line}", CSharp.String(line.Text));

    public static Fragment UnderItsLine(SourceLine line, Fragment code) =>
        Fragment.Commented($"{line.File}({line.Line}): {line.Text}", code);

    public Fragment Write(Node node)
    {
        _kinds.Add(node.Kind);
        if (!HasValue(node.Kind) && node.Value is not NoneConstant)
        {
            throw new ArgumentException($"The helper for {node.Kind} takes no value, so this one would be lost.", nameof(node));
        }

        Fragment[] value = HasValue(node.Kind) ? [constants.Write(node.Value)] : [];
        Fragment call = Fragment.Call(node.Kind.ToString(), [.. value, .. node.Children.Select(Write)]);
        return node is { Source: null, Clause: null, Within: null } ? call : Step(node, call);
    }

    public void WriteHelpers(CodeWriter code)
    {
        code.Comment("Shorthand for the methods above.");
        code.Line("private static Descriptors::SpecLine Line(string file, int line, string text) => new(file, line, text);");
        if (_kinds.Count == 0)
        {
            return;
        }

        string[] parameters = ["Descriptors::SpecLine? source", $"{NodeType} node", "string? clause = null", $"{NodeType}? within = null"];
        const string Copy = "new(node.Kind, node.Value, [.. node.Children]) { Source = source, Clause = clause, Within = within };";
        code.Gap();
        code.Line(Fragment.Spaced(Fragment.Call($"private static {NodeType} Step", parameters) + " =>", Copy));
        foreach (NodeKind kind in _kinds)
        {
            WriteHelper(code, kind);
        }
    }

    /// <summary>The runtime reads no value from the kinds that are listed.</summary>
    private static bool HasValue(NodeKind kind) =>
        kind switch
        {
            NodeKind.Join or NodeKind.List or NodeKind.Block => false,
            NodeKind.Send or NodeKind.Ask or NodeKind.Match or NodeKind.Check or NodeKind.Observe or NodeKind.Operate => false,
            NodeKind.If or NodeKind.Break or NodeKind.Return or NodeKind.Wait or NodeKind.Restore => false,
            NodeKind.Event or NodeKind.Baud or NodeKind.Reply or NodeKind.Later => false,
            _ => true,
        };

    private static void WriteHelper(CodeWriter code, NodeKind kind)
    {
        string valueParameter = HasValue(kind) ? "object? value, " : "";
        string value = HasValue(kind) ? "value" : "null";
        string signature = $"private static {NodeType} {kind}({valueParameter}params {NodeType}[] children) =>";
        code.Gap();
        code.Line(Fragment.Spaced(signature, $"new(Descriptors::ScriptKind.{kind}, {value}, children);"));
    }

    private Fragment Step(Node node, Fragment call)
    {
        List<Fragment> arguments = [node.Source is null ? "null" : Line(node.Source), call];
        if (!string.IsNullOrEmpty(node.Clause))
        {
            arguments.Add("clause: " + CSharp.String(node.Clause));
        }

        if (node.Within is not null)
        {
            arguments.Add("within: " + Write(node.Within));
        }

        Fragment step = Fragment.Call("Step", [.. arguments]);
        return node.Source is null ? step : UnderItsLine(node.Source, step);
    }
}
