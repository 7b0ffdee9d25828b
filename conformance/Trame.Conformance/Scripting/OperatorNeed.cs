using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Scripting;

/// <summary>Finds the first thing that some steps ask of an operator whatever the device says, without running them.</summary>
internal static class OperatorNeed
{
    /// <returns>Null when every such step stands under a condition, or there is none.</returns>
    public static Phrase? Of(ScriptNode steps, ScriptContext context)
    {
        // A stack of its own, since routines may call each other to any depth.
        var waiting = new Stack<ScriptNode>([steps]);
        var called = new HashSet<string>();
        while (waiting.TryPop(out ScriptNode? node))
        {
            if (node.Kind == ScriptKind.Operate || Evaluator.AsksOperator(node))
            {
                return Describe(node, ScenarioWords.Of(context.Descriptor));
            }

            if (node.Kind == ScriptKind.Call && called.Add(Evaluator.NameOf(node)))
            {
                waiting.Push(context.Routine(Evaluator.NameOf(node)).Body);
            }

            foreach (ScriptNode child in CertainChildren(node).Reverse())
            {
                waiting.Push(child);
            }
        }

        return null;
    }

    private static IEnumerable<ScriptNode> CertainChildren(ScriptNode node) =>
        node.Kind switch
        {
            ScriptKind.Match => [],
            ScriptKind.If or ScriptKind.Check => node.Children.Take(1),
            _ when Evaluator.SkipsOperands(node) => node.Children.Take(1),
            _ => node.Children,
        };

    /// <summary>Words that are put together at run time are not known yet.</summary>
    private static Phrase Describe(ScriptNode request, ScenarioWords known)
    {
        if (request.Children is not [{ Kind: ScriptKind.Constant, Value: string text } constant, ..])
        {
            return Phrases.ToAttend;
        }

        Prose words = known.Has(constant) ? known.ProseOf(constant, operands: []) : Prose.Verbatim(text);
        return request.Kind == ScriptKind.Operate ? Phrases.ToOperate.With(words) : Phrases.ToRead.With(words);
    }
}
