using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Scripting;

/// <summary>What a spec's scenarios say to people, as templates: <c>"a tare of {digits}"</c> is <c>a tare of {0}</c>.</summary>
internal sealed partial class ScenarioWords
{
    /// <summary>A template numbers its holes with two digits.</summary>
    private const int MostPieces = 100;

    /// <summary>A loop that keeps adding to a text must not nest templates until the stack overflows.</summary>
    private const int LargestProse = 200;

    private static readonly ConditionalWeakTable<ProtocolDescriptor, ScenarioWords> Known = [];

    private readonly Dictionary<ScriptNode, string> _templates = [];
    private readonly List<(string Template, SpecLine? Step)> _translatable = [];

    private ScenarioWords(ProtocolDescriptor protocol)
    {
        foreach ((ScriptNode text, SpecLine? step) in TextFlow.WordsOf(protocol).Where(each => each.Node.Children.Count <= MostPieces))
        {
            string template = TemplateOf(text);
            bool hasWords = Words().IsMatch(template);
            if (hasWords)
            {
                _translatable.Add((template, step));
            }

            // "{what}, {why}" has nothing to translate, but its holes may.
            if (hasWords || text.Kind == ScriptKind.Join)
            {
                _templates[text] = template;
            }
        }
    }

    public IReadOnlyList<(string Template, SpecLine? Step)> Translatable => _translatable;

    public static ScenarioWords Of(ProtocolDescriptor protocol) => Known.GetValue(protocol, _ => new ScenarioWords(protocol));

    /// <summary>A value as every operation takes it: its prose is plain text.</summary>
    public static object? Plain(object? value) =>
        value switch
        {
            Prose prose => prose.Text,
            object?[] list when list.Any(element => element is Prose or object?[]) => list.Select(Plain).ToArray(),
            _ => value,
        };

    /// <summary>Any value can be said. What is no prose is said as its text.</summary>
    public static Prose Said(object? value) => value as Prose ?? Prose.Verbatim(ScriptValues.Text(Plain(value)));

    public bool Has(ScriptNode node) => _templates.ContainsKey(node);

    /// <summary>The prose of a node that it <see cref="Has"/>, given the values of that node's children.</summary>
    public Prose ProseOf(ScriptNode node, object?[] operands)
    {
        object?[] pieces = node.Kind == ScriptKind.Join ? operands : [node.Value];
        string text = SequenceFunctions.Join(pieces.Select(Plain), separator: "");
        object?[] arguments = [.. PiecesOf(node).Zip(pieces).Where(each => !IsFixed(each.First)).Select(each => Said(each.Second))];
        var prose = new Prose(text, Prose.PhraseOf(_templates[node]).With(arguments));
        return prose.Size <= LargestProse ? prose : Prose.Verbatim(text);
    }

    private static IReadOnlyList<ScriptNode> PiecesOf(ScriptNode text) => text.Kind == ScriptKind.Join ? text.Children : [text];

    /// <summary>A piece with a brace of its own is an argument, so that it is never taken for a hole.</summary>
    private static bool IsFixed(ScriptNode piece) =>
        piece is { Kind: ScriptKind.Constant, Value: string text } && !text.Contains('{', StringComparison.Ordinal);

    private static string TemplateOf(ScriptNode text)
    {
        string template = "";
        int holes = 0;
        foreach (ScriptNode piece in PiecesOf(text))
        {
            template += IsFixed(piece) ? piece.Value : FormattableString.Invariant($"{{{holes++}}}");
        }

        return template;
    }

    /// <summary>A lone word in capitals, such as NAK, is the same in every language.</summary>
    [GeneratedRegex(@"\p{Ll}|\p{L}{2} \p{L}{2}")]
    private static partial Regex Words();
}
