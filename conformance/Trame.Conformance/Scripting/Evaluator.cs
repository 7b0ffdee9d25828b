using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Descriptors;
using static Trame.Conformance.Values.ScriptValues;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Evaluates the expressions of a scenario. One may call a routine, which may talk to the device.</summary>
internal sealed class Evaluator(IDialogue dialogue, ScriptContext context, Func<RoutineDescriptor, object?[], Task<object?>> call)
{
    private readonly Functions _functions = new(dialogue, context);

    public static string NameOf(ScriptNode node) => node.Value as string ?? "";

    public async ValueTask<object?> EvaluateAsync(ScriptNode node, Variables variables)
    {
        switch (node.Kind)
        {
            case ScriptKind.Constant:
                return node.Value;
            case ScriptKind.Variable:
                return variables.GetValueOrDefault(NameOf(node));
            case ScriptKind.Setting:
                return FromField(dialogue.Settings[NameOf(node)]);
            case ScriptKind.Let:
                return await EvaluateAsync(node.Children[0], variables).ConfigureAwait(false);
            case ScriptKind.Function when NameOf(node) is "&&" or "||" or "?:":
                bool first = Flag(await EvaluateAsync(node.Children[0], variables).ConfigureAwait(false));
                return NameOf(node) == "?:" ? await EvaluateAsync(node.Children[first ? 1 : 2], variables).ConfigureAwait(false)
                    : first == (NameOf(node) == "||") ? first
                    : Flag(await EvaluateAsync(node.Children[1], variables).ConfigureAwait(false));
            default:
                object?[] operands = await OperandsAsync(node, variables).ConfigureAwait(false);
                return node.Kind == ScriptKind.Call
                    ? await call(context.Routine(NameOf(node)), operands).ConfigureAwait(false)
                    : Apply(node, operands);
        }
    }

    public async ValueTask<object?[]> OperandsAsync(ScriptNode node, Variables variables)
    {
        var operands = new object?[node.Children.Count];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = await EvaluateAsync(node.Children[i], variables).ConfigureAwait(false);
        }

        return operands;
    }

    public object? Apply(ScriptNode node, object?[] operands) =>
        (node.Kind, node.Value) switch
        {
            (ScriptKind.List, _) => operands,
            (ScriptKind.Join, _) => string.Concat(operands.Select(ScriptValues.Text)) is { Length: <= Operators.LongestList } text
                ? text
                : throw Operators.TooLong(),
            (ScriptKind.Member, string name) => operands[0] is RightCell cell
                ? ScriptContext.MemberOf(cell, name, dialogue.Settings)
                : Member(operands[0], name),
            (ScriptKind.Message, TypeDescriptor type) => MessageValue.Create(
                type,
                node.Children.Zip(operands, (field, value) =>
                    KeyValuePair.Create(NameOf(field), ToField(type.Fields[type.IndexOf(NameOf(field))], value))
                )
            ),
            (ScriptKind.Function, string symbol) when operands.Length == 2 && !char.IsLetter(symbol[0]) => Operators.Apply(
                symbol,
                operands[0],
                operands[1]
            ),
            _ => _functions.Call(NameOf(node), operands),
        };

    public async ValueTask<Pattern> PatternAsync(ScriptNode node, Variables variables) =>
        node switch
        {
            { Kind: ScriptKind.Outcome } => OutcomePattern.Parse(NameOf(node)),
            { Kind: ScriptKind.Message, Value: TypeDescriptor type } => new MessagePattern(
                type,
                [.. node.Children.Select(NameOf).Zip(await OperandsAsync(node, variables).ConfigureAwait(false))]
            ),
            _ => new TextPattern(ScriptValues.Text(await EvaluateAsync(node, variables).ConfigureAwait(false))),
        };
}
