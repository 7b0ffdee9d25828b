using Trame.Conformance.Running;
using Trame.Descriptors;
using static Trame.Conformance.Scripting.Evaluator;

namespace Trame.Conformance.Scripting;

/// <summary>Tells what a block of steps will do, without running it.</summary>
internal static class Foresight
{
    public static IEnumerable<string> VariablesIn(ScriptNode node) =>
        node.Kind == ScriptKind.Variable ? [NameOf(node)] : node.Children.SelectMany(VariablesIn).Distinct();

    /// <summary>What it sends in any case, up to the first step that depends on the device or changes a variable.</summary>
    public static async Task<List<ForeseenStep>> StepsAsync(ScriptNode block, Dictionary<string, object?> variables, Evaluator evaluator)
    {
        var foreseen = new List<ForeseenStep>();
        foreach (ScriptNode step in block.Children.TakeWhile(IsStraight).Where(step => step.Kind is ScriptKind.Send or ScriptKind.Ask))
        {
            try
            {
                object? value = await evaluator.EvaluateAsync(step.Children[0], variables).ConfigureAwait(false);
                foreseen.Add(new(ByteString.FromText(ScriptValues.Text(value)), IsAsked: step.Kind == ScriptKind.Ask));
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
            ScriptKind.Match => step.Children is [{ Children: [{ Children.Count: 0 }, ..] }],
            _ => step.Kind is ScriptKind.Wait or ScriptKind.Check,
        };

    private static bool IsPure(ScriptNode node) =>
        node is not ({ Kind: ScriptKind.Call } or { Kind: ScriptKind.Function, Value: "elapsed" }) && node.Children.All(IsPure);
}
