using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Scripts;

/// <summary>One pass over the steps of a scenario or routine. It follows the types of the variables through branches and loops.</summary>
internal sealed class StepBinder(ScriptScope scope, Variables variables, TypeMistakes mistakes)
{
    /// <summary>A loop's types settle in two or three rounds, unless it passes a value along many variables.</summary>
    private const int MostLoopRounds = 6;

    private static readonly Dictionary<string, Outcome> Outcomes = new()
    {
        ["silence"] = Outcome.Silence,
        ["done"] = Outcome.Done,
        ["refused"] = Outcome.Refused,
        ["data"] = Outcome.Data,
        ["any"] = Outcome.Any,
    };

    private Variables _variables = variables;

    /// <summary>The variables at each <c>break</c> of the innermost loop, or null outside any.</summary>
    private List<Variables>? _breaks;

    /// <summary>What its <c>return</c> steps give. It may also run to its end, and give none.</summary>
    public ExpressionType Returns { get; private set; } = ExpressionType.Absent;

    /// <summary>The command that these steps carry out, if they stand in its <c>on</c>.</summary>
    public CommandModel? Command { get; init; }

    private ScriptExpressionBinder Expressions => new(scope, _variables, mistakes);

    private Module Module => scope.Module;

    public Seq<BoundStep> Bind(IReadOnlyList<StepSyntax> steps) => scope.Budget.Nested(() => steps.Select(Bind).ToSeq());

    public void Assign(NameKind kind, Token name, ExpressionType type)
    {
        if (_variables.DeclarationOf(name.Text) is { } first)
        {
            Module.Index.Use(name.Span, first);
        }
        else
        {
            Module.Index.Declare(kind, name);
        }

        _variables.Assign(name, type);
    }

    private BoundStep Bind(StepSyntax step)
    {
        Module.CancellationToken.ThrowIfCancellationRequested();
        bool waits = step is ExpectStep or MatchStep or AskStep;
        bool canFail = waits || step is CheckStep or FailStep or ObserveStep or CallStep;
        var options = new OptionReader(step.Options, Module.Constants);
        string? clause = canFail ? options.Clause : null;
        Expression? time = waits ? options["within"] : null;
        BoundExpression? within = time is null ? null : Expressions.BindAs(time, ValueKinds.Duration, "'within'");
        options.Finish(step is CallStep ? "'call'" : $"'{step.Keyword.Text}'");

        BoundStep bound = BindAction(step);
        if (step is ReturnStep or ReplyStep or FailStep or SkipStep or InconclusiveStep or CheckStep)
        {
            mistakes.NoteExit();
        }

        return bound with
        {
            Source = SourceLine.Of(step.Keyword.Span),
            Clause = clause,
            Within = within,
        };
    }

    private BoundStep BindAction(StepSyntax step) =>
        step switch
        {
            LetStep let => Let(let),
            UseStep use => Use(use),
            SendStep send => new BoundSend(Expressions.BindOutgoing(send.Message, "'send'")),
            AskStep ask => new BoundAsk(Expressions.BindOutgoing(ask.Request, "'ask'")),
            ExpectStep expect => Match(expect.Keyword, [expect.Arm]),
            MatchStep match => Match(match.Keyword, match.Arms),
            CheckStep check => new BoundCheck(Condition(check.Condition, "'check'"), Expressions.Bind(check.Expected)),
            IfStep branch => If(branch),
            ForStep loop => For(loop),
            BreakStep => Break(step.Keyword),
            ReturnStep leave => Return(leave),
            WaitStep wait => new BoundWait(Expressions.BindAs(wait.Duration, ValueKinds.Duration, "'wait'")),
            NoteStep note => new BoundSay(Statement.Note, Expressions.Bind(note.Text)),
            ChangedStep change => new BoundSay(Statement.Changed, Expressions.Bind(change.Text)),
            SkipStep skip => new BoundSay(Statement.Skip, Expressions.Bind(skip.Reason)),
            InconclusiveStep end => new BoundSay(Statement.Inconclusive, Expressions.Bind(end.Reason)),
            FailStep fail => new BoundSay(Statement.Fail, Expressions.Bind(fail.Reason)),
            RestoreStep restore => new BoundRestore(Expressions.Bind(restore.Description), BindDeferred(restore.Steps)),
            ObserveStep observe => new BoundObserve(Expressions.Bind(observe.Part), Expressions.Bind(observe.Expected)),
            OperateStep operate => Operate(operate),
            BaudStep speed => new BoundBaud(Expressions.BindAs(speed.Speed, ValueKinds.Number, "'baud'")),
            SetStep set => new DeviceStepBinder(scope, Expressions, mistakes).Set(set),
            ReplyStep reply => new DeviceStepBinder(scope, Expressions, mistakes).Reply(reply, Command),
            LaterStep later => new BoundLater(Expressions.BindAs(later.Delay, ValueKinds.Duration, "'later'"), BindDeferred(later.Steps)),
            CallStep call => new BoundCallStep(Expressions.Bind(call.Call)),
            _ => throw new InvalidOperationException($"No binding for {step.GetType().Name}."),
        };

    private BoundExpression Condition(Expression syntax, string taker) => Expressions.BindAs(syntax, ValueKinds.Flag, taker);

    private BoundOperate Operate(OperateStep operate)
    {
        BoundExpression action = Expressions.BindAs(operate.Action, ValueKinds.Textual, "'operate'");
        return new BoundOperate(
            action,
            operate.Undoing is { } undoing ? Expressions.BindAs(undoing, ValueKinds.Textual, "'operate'") : null
        );
    }

    private BoundLet Let(LetStep let)
    {
        BoundExpression value = Expressions.Bind(let.Value);
        Assign(NameKind.Variable, let.Name, value.Type);
        return new BoundLet(let.Name.Text, value);
    }

    private BoundUse Use(UseStep use)
    {
        Token name = use.Setting;
        if (!scope.Settings.TryGetValue(name.Text, out ExpressionType? type))
        {
            Module.Unknown.Report(name.Span, "setting", name.Text, scope.Settings.Keys, NameReach.Spec);
            return new BoundUse(name.Text, Expressions.Bind(use.Value));
        }

        Module.Index.Use(name.Span, NameKind.Setting, name.Text);
        return new BoundUse(name.Text, Expressions.BindValueOf(use.Value, name.Text, type, ValueKinds.Nothing));
    }

    private BoundReturn Return(ReturnStep leave)
    {
        BoundExpression? value = leave.Value is null ? null : Expressions.Bind(leave.Value);
        Returns = Returns.Or(value?.Type ?? ExpressionType.Absent);
        return new BoundReturn(value);
    }

    private BoundBreak Break(Token keyword)
    {
        if (_breaks is null)
        {
            Module.Reporter.Report(DiagnosticKinds.BadScenario, keyword.Span, "'break' stands inside a 'for'.");
        }

        _breaks?.Add(_variables.Branch());
        return new BoundBreak();
    }

    /// <summary>Steps that run later, on a copy of the variables, and so change none here.</summary>
    private Seq<BoundStep> BindDeferred(IReadOnlyList<StepSyntax> syntax)
    {
        Variables before = _variables;
        _variables = before.Branch();
        Seq<BoundStep> steps = Bind(syntax);
        _variables = before;
        return steps;
    }

    private BoundIf If(IfStep branch)
    {
        BoundExpression condition = Condition(branch.Condition, "'if'");
        Variables otherwiseVariables = _variables.Branch();
        Seq<BoundStep> then = BindConditional(branch.Then);
        Variables afterThen = _variables;

        _variables = otherwiseVariables;
        Seq<BoundStep>? otherwise = branch.Else is null ? null : BindConditional(branch.Else);
        Merge(_variables, afterThen);
        return new BoundIf(condition, then, otherwise);
    }

    private BoundMatch Match(Token keyword, IReadOnlyList<ArmSyntax> arms)
    {
        if (arms.Count == 0)
        {
            const string Advice = "A 'match' needs at least one arm, as in: done => note \"accepted\";";
            Module.Reporter.Report(DiagnosticKinds.BadScenario, keyword.Span, Advice);
        }

        Variables before = _variables;
        Variables? after = null;
        var bound = new List<BoundArm>();
        foreach (ArmSyntax arm in arms)
        {
            _variables = before.Branch();
            bound.Add(Arm(arm));
            after ??= _variables;
            Merge(after, _variables);
        }

        _variables = after ?? before;
        new EventPatterns(scope).CheckAlone(keyword, [.. bound.SelectMany(arm => arm.Patterns)]);
        return new BoundMatch(bound.ToSeq());
    }

    private BoundArm Arm(ArmSyntax arm)
    {
        Seq<BoundPattern> patterns = arm.Patterns.Select(Pattern).ToSeq();
        if (arm.Name is { } variable)
        {
            Assign(NameKind.Variable, variable, ExpressionType.AnyOf(patterns.Select(pattern => pattern.Captures)));
        }

        return new BoundArm(patterns, arm.Name?.Text, BindConditional(arm.Steps));
    }

    private BoundPattern Pattern(Expression syntax) =>
        syntax switch
        {
            NameExpression name when Outcomes.TryGetValue(name.Name, out Outcome outcome) => new OutcomePattern(outcome),
            EventExpression unasked => new EventPatterns(scope).Check(unasked, Expressions.BindPattern(unasked.Message)),
            _ => new ValuePattern(Expressions.BindPattern(syntax)),
        };

    private BoundFor For(ForStep loop)
    {
        BoundExpression list = Expressions.BindAs(loop.Values, ValueKinds.List, "'for'");
        ExpressionType element = list.Type.LoopElement();
        SettleTypes(loop, element);

        // The list may be empty, so the types before the loop also hold after it.
        Variables after = _variables.Branch();
        Seq<BoundStep> body = BindRound(loop, element);
        Merge(_variables, after);
        return new BoundFor(loop.Variable.Text, list, body);
    }

    /// <summary>A round sees what the rounds before it have set. So the body is tried until a round adds nothing to any type.</summary>
    private void SettleTypes(ForStep loop, ExpressionType element)
    {
        for (int round = 0; round < MostLoopRounds && scope.Budget.AllowsTrial; round++)
        {
            var trial = new StepBinder(scope, _variables.Copy(), new TypeMistakes());
            trial.BindRound(loop, element);
            if (!Merge(_variables, trial._variables))
            {
                return;
            }
        }

        _variables.ForgetTypes();
    }

    /// <summary>Binds a loop's body once, and leaves the variables as they are at its end or at any of its breaks.</summary>
    private Seq<BoundStep> BindRound(ForStep loop, ExpressionType element)
    {
        List<Variables>? outerBreaks = _breaks;
        List<Variables> breaks = [];
        _breaks = breaks;
        Assign(NameKind.Variable, loop.Variable, element);
        Seq<BoundStep> body = BindConditional(loop.Steps);
        _breaks = outerBreaks;
        breaks.ForEach(atBreak => Merge(_variables, atBreak));
        return body;
    }

    private Seq<BoundStep> BindConditional(IReadOnlyList<StepSyntax> steps) => mistakes.UnderCondition(() => Bind(steps));

    private bool Merge(Variables into, Variables other)
    {
        scope.Budget.Spend(into.Count);
        return into.Merge(other);
    }
}
