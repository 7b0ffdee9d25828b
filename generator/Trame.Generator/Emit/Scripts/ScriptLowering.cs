using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Generator.Emit.Scripts;

/// <summary>Turns typed steps and expressions into the nodes that the kit runs. Names are settled, so the types stay behind.</summary>
internal static class ScriptLowering
{
    public static IEnumerable<Node> VariablesOf(ScenarioModel scenario) => scenario.Variables.Select(Lower);

    public static IEnumerable<Node> OptionsOf(ScenarioModel scenario)
    {
        Node?[] options =
        [
            Option("where", scenario.Filter),
            Option("clause", scenario.Clause),
            Option("effect", scenario.Effect),
            Option("order", scenario.Order),
            Option("proves", scenario.Proves),
            Option("needs", scenario.Needs),
        ];
        return options.OfType<Node>();
    }

    public static Node Block(Seq<BoundStep> steps) => Node.Of(NodeKind.Block, steps.Select(Lower));

    public static Node? PeriodOf(HandlerModel handler) => handler.Period is null ? null : Lower(handler.Period);

    private static Node? Option(string name, BoundExpression? value) => value is null ? null : Lower(new NamedExpression(name, value));

    private static Node Lower(NamedExpression named) => Node.Named(NodeKind.Let, named.Name, Lower(named.Value));

    private static Node Lower(BoundStep step) =>
        Action(step) with
        {
            Source = step.Source,
            Clause = step.Clause,
            Within = step.Within is null ? null : Lower(step.Within),
        };

    private static Node Action(BoundStep step) =>
        step switch
        {
            BoundLet let => Node.Named(NodeKind.Let, let.Variable, Lower(let.Value)),
            BoundUse use => Node.Named(NodeKind.Use, use.Setting, Lower(use.Value)),
            BoundSend send => Node.Of(NodeKind.Send, Lower(send.Bytes)),
            BoundAsk ask => Node.Of(NodeKind.Ask, Lower(ask.Request)),
            BoundMatch match => Node.Of(NodeKind.Match, match.Arms.Select(Lower)),
            BoundCheck check => Node.Of(NodeKind.Check, Lower(check.Condition), Lower(check.Expectation)),
            BoundIf { Else: { } otherwise } branch => Node.Of(NodeKind.If, Lower(branch.Condition), Block(branch.Then), Block(otherwise)),
            BoundIf branch => Node.Of(NodeKind.If, Lower(branch.Condition), Block(branch.Then)),
            BoundFor loop => Node.Named(NodeKind.For, loop.Variable, Lower(loop.List), Block(loop.Body)),
            BoundBreak => Node.Of(NodeKind.Break),
            BoundReturn { Value: { } value } => Node.Of(NodeKind.Return, Lower(value)),
            BoundReturn => Node.Of(NodeKind.Return),
            BoundWait wait => Node.Of(NodeKind.Wait, Lower(wait.Duration)),
            BoundSay say => Node.Named(NodeKind.Say, WordFor(say.Statement), Lower(say.Text)),
            BoundRestore restore => Node.Of(NodeKind.Restore, Lower(restore.What), Block(restore.Steps)),
            BoundObserve observe => Node.Of(NodeKind.Observe, Lower(observe.Part), Lower(observe.Shown)),
            BoundOperate { Undoing: { } undoing } operate => Node.Of(NodeKind.Operate, Lower(operate.Action), Lower(undoing)),
            BoundOperate operate => Node.Of(NodeKind.Operate, Lower(operate.Action)),
            BoundBaud speed => Node.Of(NodeKind.Baud, Lower(speed.Speed)),
            BoundSet { Place: { } place } set => Node.Named(NodeKind.Set, set.State, Lower(set.Value), Lower(place)),
            BoundSet set => Node.Named(NodeKind.Set, set.State, Lower(set.Value)),
            BoundReply reply => Node.Of(NodeKind.Reply, Lower(reply.Answer)),
            BoundLater later => Node.Of(NodeKind.Later, Lower(later.Delay), Block(later.Steps)),
            BoundCallStep call => Lower(call.Call),
            _ => throw new InvalidOperationException($"No node for {step.GetType().Name}."),
        };

    private static Node Lower(BoundArm arm) => Node.Named(NodeKind.Arm, arm.Variable, [Block(arm.Steps), .. arm.Patterns.Select(Lower)]);

    private static Node Lower(BoundPattern pattern) =>
        pattern switch
        {
            OutcomePattern kind => Node.Named(NodeKind.Outcome, WordFor(kind.Outcome)),
            ValuePattern exact => Lower(exact.Value),
            EventPattern unasked => Node.Of(NodeKind.Event, Lower(unasked.Message)),
            _ => throw new InvalidOperationException($"No node for {pattern.GetType().Name}."),
        };

    private static Node Lower(BoundExpression expression)
    {
        IEnumerable<Node> parts = expression.Parts.Select(Lower);
        return expression switch
        {
            // To the kit, a member is its name, and one of an open enum that has none is its number.
            BoundLiteral { Value: MemberConstant member } => Node.Named(NodeKind.Constant, member.Name ?? CSharp.Number(member.Value)),
            BoundLiteral literal => new Node(NodeKind.Constant, literal.Value),
            BoundVariable variable => Node.Named(NodeKind.Variable, variable.Name),
            BoundSetting setting => Node.Named(NodeKind.Setting, setting.Name),
            BoundField field => Node.Named(NodeKind.Member, field.Name, parts),
            BoundOperation operation => Node.Named(NodeKind.Function, OperationTable.Of(operation.Operation).Name, parts),
            BoundCall call => Node.Named(NodeKind.Call, call.Routine, parts),
            BoundList => Node.Of(NodeKind.List, parts),
            BoundJoin => Node.Of(NodeKind.Join, parts),
            BoundMessage message => new Node(NodeKind.Message, new TypeConstant(message.Message), message.Fields.Select(Lower).ToSeq()),
            _ => throw new InvalidOperationException($"No node for {expression.GetType().Name}."),
        };
    }

    private static string WordFor(Enum keyword) => keyword.ToString().ToLowerInvariant();
}
