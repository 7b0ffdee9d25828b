using Trame.Descriptors;
using Trame.Language.Operations;
using static Trame.Conformance.Scripting.Evaluator;

namespace Trame.Conformance.Scripting;

/// <summary>
/// Follows the texts of a spec's scenarios through variables and routines, to tell words from bytes. Words are only ever said.
/// A text that may also be sent, compared or taken apart is bytes, also where a sentence quotes it.
/// </summary>
internal sealed class TextFlow
{
    private readonly ProtocolDescriptor _protocol;

    // What holds a value is a node, a routine (its result), or a variable with its scenario or routine.
    private readonly Dictionary<object, List<object>> _sources = [];
    private readonly List<object> _said = [];
    private readonly List<object> _used = [];
    private readonly List<(ScriptNode Node, SpecLine? Step)> _texts = [];

    private TextFlow(ProtocolDescriptor protocol) => _protocol = protocol;

    /// <summary>The constants and the texts with holes that are only ever said, each with the step that has it.</summary>
    public static IEnumerable<(ScriptNode Node, SpecLine? Step)> WordsOf(ProtocolDescriptor protocol)
    {
        var flow = new TextFlow(protocol);
        foreach (ScenarioDescriptor scenario in protocol.Scenarios)
        {
            flow.Visit(scenario.Body, scenario, scenario.Source);
            foreach (ScriptNode header in scenario.Variables.Concat(scenario.Options).SelectMany(named => named.Children))
            {
                flow._used.Add(header);
                flow.Visit(header, scenario, scenario.Source);
            }
        }

        foreach (RoutineDescriptor routine in protocol.Routines)
        {
            flow.Visit(routine.Body, routine, step: null);
        }

        HashSet<object> words = flow.AllThatFeeds(flow._said);
        words.ExceptWith(flow.AllThatFeeds(flow._used));
        return flow._texts.Where(text => words.Contains(text.Node));
    }

    /// <summary>Whether a node's value is, or holds, that of one of its children.</summary>
    public static bool Carries(ScriptNode node, int child) =>
        node.Kind is ScriptKind.Join or ScriptKind.List
        || (OperationOf(node), child) is (Operation.Choose, > 0) or (Operation.Index, 0) or (Operation.Add, _);

    private static bool Says(ScriptNode node, int child) =>
        node.Kind is ScriptKind.Say or ScriptKind.Observe or ScriptKind.Operate
        || (node.Kind, child) is (ScriptKind.Restore, 0) or (ScriptKind.Check, 1)
        || AsksOperator(node);

    /// <summary>Asking whether there is a text at all does not make bytes of it.</summary>
    private static bool TestsPresence(ScriptNode node) =>
        OperationOf(node) switch
        {
            Operation.Has or Operation.Size => true,
            Operation.Equal or Operation.NotEqual => node.Children.Any(side => side is { Kind: ScriptKind.Constant, Value: null or "" }),
            _ => false,
        };

    private void Visit(ScriptNode node, object scope, SpecLine? step)
    {
        step = node.Source ?? step;
        switch (node)
        {
            case { Kind: ScriptKind.Join } or { Kind: ScriptKind.Constant, Value: string }:
                _texts.Add((node, step));
                break;
            case { Kind: ScriptKind.Variable }:
                Feed(node, (scope, NameOf(node)));
                break;
            case { Kind: ScriptKind.Call }:
                Feed(node, RoutineOf(node));
                break;
        }

        for (int index = 0; index < node.Children.Count; index++)
        {
            Follow(node, index, scope);
        }

        // The fields of a message are no variables, and the fixed pieces of a text are no texts of their own.
        IEnumerable<ScriptNode> inner = node.Kind switch
        {
            ScriptKind.Message => Fields(node),
            ScriptKind.Join => node.Children.Where(piece => piece.Kind != ScriptKind.Constant),
            _ => node.Children,
        };
        foreach (ScriptNode child in inner)
        {
            Visit(child, scope, step);
        }
    }

    private List<ScriptNode> Fields(ScriptNode message)
    {
        List<ScriptNode> values = [.. message.Children.SelectMany(field => field.Children)];
        _used.AddRange(values);
        return values;
    }

    private void Follow(ScriptNode node, int index, object scope)
    {
        ScriptNode child = node.Children[index];
        if (HolderOf(node, index, scope) is { } holder)
        {
            Feed(holder, child);
        }
        else if (Says(node, index))
        {
            _said.Add(child);
        }
        else if (node.Kind != ScriptKind.Block && !TestsPresence(node))
        {
            _used.Add(child);
        }
    }

    private object? HolderOf(ScriptNode node, int index, object scope) =>
        node.Kind switch
        {
            ScriptKind.Let or ScriptKind.For when index == 0 => (scope, NameOf(node)),
            ScriptKind.Return => scope,
            ScriptKind.Call => ((object)RoutineOf(node), RoutineOf(node).Parameters[index]),
            _ => Carries(node, index) ? node : null,
        };

    private RoutineDescriptor RoutineOf(ScriptNode call) => _protocol.Routines.First(routine => routine.Name == NameOf(call));

    private void Feed(object holder, object source)
    {
        _sources.TryAdd(holder, []);
        _sources[holder].Add(source);
    }

    private HashSet<object> AllThatFeeds(IEnumerable<object> ends)
    {
        var reached = new HashSet<object>();
        var pending = new Stack<object>(ends);
        while (pending.TryPop(out object? holder))
        {
            if (reached.Add(holder))
            {
                _sources.GetValueOrDefault(holder)?.ForEach(pending.Push);
            }
        }

        return reached;
    }
}
