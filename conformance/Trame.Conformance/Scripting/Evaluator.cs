using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Language.Operations;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Evaluates the expressions of a scenario. One may call a routine, which may talk to the device.</summary>
internal sealed class Evaluator(
    IDialogue dialogue,
    ScriptContext context,
    Action<Fault> doubt,
    Func<RoutineDescriptor, object?[], Task<object?>> call
)
{
    private readonly Functions _functions = new(dialogue, context, doubt);
    private readonly ScenarioWords _words = ScenarioWords.Of(context.Descriptor);

    public static string NameOf(ScriptNode node) => node.Value as string ?? "";

    /// <summary>The operator or function that a node applies, if it applies one that this kit knows.</summary>
    public static Operation? OperationOf(ScriptNode node) =>
        node.Kind == ScriptKind.Function ? OperationTable.Named(NameOf(node))?.Operation : null;

    /// <summary>Whether it is an operator whose first operand decides which others are evaluated.</summary>
    public static bool SkipsOperands(ScriptNode node) => OperationOf(node) is Operation.And or Operation.Or or Operation.Choose;

    public static bool AsksOperator(ScriptNode node) => OperationOf(node) is Operation.Reading or Operation.Shows;

    public async ValueTask<object?> EvaluateAsync(ScriptNode node, Variables variables) =>
        ScenarioWords.Plain(await KeepAsync(node, variables).ConfigureAwait(false));

    /// <summary>The value of an expression that is stored or said, in which words are still <see cref="Prose"/>.</summary>
    public async ValueTask<object?> KeepAsync(ScriptNode node, Variables variables)
    {
        if (SkipsOperands(node))
        {
            return await DecideAsync(node, variables).ConfigureAwait(false);
        }

        if (node.Kind == ScriptKind.Variable)
        {
            return variables.GetValueOrDefault(NameOf(node));
        }

        object?[] operands = await KeptOperandsAsync(node, variables).ConfigureAwait(false);
        if (node.Kind == ScriptKind.Call)
        {
            return await call(context.Routine(NameOf(node)), operands).ConfigureAwait(false);
        }

        if (AsksOperator(node))
        {
            return await AskOperatorAsync(node, Array.ConvertAll(operands, ScenarioWords.Said)).ConfigureAwait(false);
        }

        if (_words.Has(node))
        {
            return _words.ProseOf(node, operands);
        }

        bool keepsProse = node.Kind != ScriptKind.Join && TextFlow.Carries(node, child: 0);
        return Apply(node, keepsProse ? operands : Array.ConvertAll(operands, ScenarioWords.Plain));
    }

    /// <summary>What a step says, as an argument of a sentence.</summary>
    public async ValueTask<Prose> SaidAsync(ScriptNode node, Variables variables) =>
        ScenarioWords.Said(await KeepAsync(node, variables).ConfigureAwait(false));

    public async ValueTask<object?[]> OperandsAsync(ScriptNode node, Variables variables) =>
        Array.ConvertAll(await KeptOperandsAsync(node, variables).ConfigureAwait(false), ScenarioWords.Plain);

    /// <summary>The value of a node, given those of its children.</summary>
    public object? Apply(ScriptNode node, object?[] operands) =>
        node switch
        {
            { Kind: ScriptKind.Constant } => node.Value,
            { Kind: ScriptKind.Setting } => FieldValues.ToScript(dialogue.Settings[NameOf(node)]),
            { Kind: ScriptKind.Let } => operands[0],
            { Kind: ScriptKind.List } => operands,
            { Kind: ScriptKind.Join } => SequenceFunctions.Join(operands, separator: ""),
            { Kind: ScriptKind.Member } => MemberOf(operands[0], NameOf(node)),
            { Kind: ScriptKind.Message, Value: TypeDescriptor type } => Build(type, node.Children, operands),
            _ => _functions.Apply(RowOf(node), operands),
        };

    public async ValueTask<Pattern> PatternAsync(ScriptNode node, Variables variables)
    {
        if (node.Kind == ScriptKind.Outcome)
        {
            return OutcomePattern.Parse(NameOf(node));
        }

        if (
            node.Kind == ScriptKind.Event
            && await PatternAsync(node.Children[0], variables).ConfigureAwait(false) is MessagePattern unasked
        )
        {
            return new EventPattern(unasked);
        }

        if (node is { Kind: ScriptKind.Message, Value: TypeDescriptor type })
        {
            object?[] values = await OperandsAsync(node, variables).ConfigureAwait(false);
            return new MessagePattern(type, [.. node.Children.Select(NameOf).Zip(values)]);
        }

        object? bytes = await EvaluateAsync(node, variables).ConfigureAwait(false);
        return new TextPattern(ScriptValues.Text(bytes));
    }

    private static OperationInfo RowOf(ScriptNode node) =>
        OperationTable.Named(NameOf(node)) ?? throw CaseEndedException.Broken(Reasons.NoSuchFunction.With(NameOf(node)));

    private static MessageValue Build(TypeDescriptor type, IReadOnlyList<ScriptNode> given, object?[] values)
    {
        var fields = new List<KeyValuePair<string, object?>>();
        foreach ((string name, object? value) in given.Select(NameOf).Zip(values))
        {
            FieldDescriptor field = type.Fields[type.IndexOf(name)];
            fields.Add(KeyValuePair.Create(name, FieldValues.FromScript(field, value)));
        }

        return MessageValue.Create(type, fields);
    }

    private object? MemberOf(object? target, string name) =>
        target is RightCell cell ? ScriptContext.MemberOf(cell, name, dialogue.Settings) : FieldValues.Read(target, name);

    private async ValueTask<object?[]> KeptOperandsAsync(ScriptNode node, Variables variables)
    {
        object?[] operands = node.Children.Count == 0 ? [] : new object?[node.Children.Count];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = await KeepAsync(node.Children[i], variables).ConfigureAwait(false);
        }

        return operands;
    }

    private async ValueTask<object> AskOperatorAsync(ScriptNode node, Prose[] operands)
    {
        Prose part = operands[0];
        return OperationOf(node) == Operation.Reading
            ? await dialogue.Attendant.ReadAsync(part).ConfigureAwait(false)
            : await dialogue.Attendant.ShowsAsync(part, operands[1]).ConfigureAwait(false);
    }

    private async ValueTask<object?> DecideAsync(ScriptNode node, Variables variables)
    {
        bool first = await FlagAsync(node.Children[0], variables).ConfigureAwait(false);
        return OperationOf(node) switch
        {
            Operation.And => first && await FlagAsync(node.Children[1], variables).ConfigureAwait(false),
            Operation.Or => first || await FlagAsync(node.Children[1], variables).ConfigureAwait(false),
            _ => await KeepAsync(node.Children[first ? 1 : 2], variables).ConfigureAwait(false),
        };
    }

    private async ValueTask<bool> FlagAsync(ScriptNode node, Variables variables) =>
        ScriptValues.Flag(await EvaluateAsync(node, variables).ConfigureAwait(false));
}
