using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Language.Operations;

namespace Trame.Conformance.Scripting;

/// <summary>Tells what a block of steps will do, without running it.</summary>
internal static class Foresight
{
    public static IEnumerable<string> VariablesIn(ScriptNode node) =>
        node.Kind == ScriptKind.Variable ? [Evaluator.NameOf(node)] : node.Children.SelectMany(VariablesIn).Distinct();

    /// <summary>The types that a routine names, with those of the routines that it calls.</summary>
    public static HashSet<TypeDescriptor> TypesIn(RoutineDescriptor routine, ProtocolDescriptor protocol)
    {
        var types = new HashSet<TypeDescriptor>();
        var called = new HashSet<string> { routine.Name };
        var waiting = new Stack<ScriptNode>([routine.Body]);
        while (waiting.TryPop(out ScriptNode? node))
        {
            if (node.Value is TypeDescriptor type)
            {
                types.Add(type);
            }
            else if (node.Kind == ScriptKind.Call && called.Add(Evaluator.NameOf(node)))
            {
                waiting.Push(protocol.Routines.First(each => each.Name == Evaluator.NameOf(node)).Body);
            }

            node.Children.ToList().ForEach(waiting.Push);
        }

        return types;
    }

    /// <summary>What it sends in any case, up to the first step that depends on the device or changes a variable.</summary>
    public static async Task<List<ForeseenStep>> StepsAsync(ScriptNode block, Dictionary<string, object?> variables, Evaluator evaluator)
    {
        var foreseen = new List<ForeseenStep>();
        IEnumerable<ScriptNode> certain = block.Children.TakeWhile(IsStraight);
        foreach (ScriptNode step in certain.Where(step => step.Kind is ScriptKind.Send or ScriptKind.Ask))
        {
            try
            {
                object? value = await evaluator.EvaluateAsync(step.Children[0], variables).ConfigureAwait(false);
                foreseen.Add(new ForeseenStep(ScriptValues.Bytes(value), IsAsked: step.Kind == ScriptKind.Ask));
            }
            catch (Exception)
            {
                // The step will meet its mistake when it runs, and name its line.
                break;
            }
        }

        return foreseen;
    }

    private static bool IsStraight(ScriptNode step) =>
        step.Kind switch
        {
            ScriptKind.Send or ScriptKind.Ask => IsPure(step),
            ScriptKind.Match => IsPlainExpect(step),
            _ => step.Kind is ScriptKind.Wait or ScriptKind.Check,
        };

    /// <summary>An <c>expect</c> is a match with one arm, whose block is empty.</summary>
    private static bool IsPlainExpect(ScriptNode match) => match.Children is [{ Children: [{ Children.Count: 0 }, ..] }];

    /// <summary>A routine may talk to the device, and reading the clock leaves a line in the dialogue.</summary>
    private static bool IsPure(ScriptNode node)
    {
        bool hasEffect = node.Kind == ScriptKind.Call || Evaluator.OperationOf(node) == Operation.Elapsed || Evaluator.AsksOperator(node);
        return !hasEffect && node.Children.All(IsPure);
    }
}
