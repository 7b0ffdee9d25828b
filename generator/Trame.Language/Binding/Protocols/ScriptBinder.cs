using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds one scenario or routine.</summary>
internal sealed class ScriptBinder(ScriptScope scope)
{
    private static readonly string[] Outcomes = ["silence", "done", "refused", "data", "any"];

    private readonly ScriptExpressionBinder _expressions = new(scope);
    private int _loops;

    public RoutineModel Bind(RoutineDeclaration routine)
    {
        _expressions.Variables.UnionWith(routine.Parameters.Select(parameter => parameter.Text));
        return new(routine.Name.Text, routine.Parameters.Select(parameter => parameter.Text).ToSeq(), Block(routine.Steps));
    }

    public ScenarioModel Bind(ScenarioDeclaration scenario)
    {
        Seq<Node> variables = scenario.Variables.Select(variable => Let(variable.Name.Text, variable.Value)).ToSeq();
        var options = new Options(scenario.Options, scope.Module.Values);
        Seq<Node> bound = new[]
        {
            ("where", scenario.Filter),
            ("clause", options["clause"]),
            ("effect", options["effect"]),
            ("order", options["order"]),
        }
            .SelectMany(option => option.Item2 is { } value ? new[] { Node.Named("Let", option.Item1, _expressions.Bind(value)) } : [])
            .ToSeq();
        options.Finish("a scenario");
        return new(scenario.Name.Text, scenario.Doc, ExampleBinder.LineOf(scenario.Name.Span), variables, bound, Block(scenario.Steps));
    }

    private Node Block(IReadOnlyList<StepSyntax> steps) => Node.Named("Block", null, [.. steps.Select(Step)]);

    private Node Step(StepSyntax step)
    {
        string keyword = step is CallStep ? "call" : step.Keyword.Text;
        var options = new Options(step.Options, scope.Module.Values);
        bool waits = step is ExpectStep or MatchStep or AskStep;
        string? clause = waits || step is CheckStep or FailStep or ObserveStep or CallStep ? options.Clause : null;
        Node? within = waits && options["within"] is { } time ? _expressions.Bind(time) : null;
        options.Finish($"'{keyword}'");
        Node node = step switch
        {
            CallStep call => _expressions.Bind(call.Call),
            LetStep let => Let(let.Name.Text, let.Value),
            UseStep use => Use(use),
            SendStep send => Node.Named("Send", null, _expressions.BindBytes(send.Message)),
            AskStep ask => Node.Named("Ask", null, _expressions.BindBytes(ask.Request)),
            ExpectStep expect => Node.Named("Match", null, Arm(expect.Arm)),
            MatchStep match => Node.Named("Match", null, [.. match.Arms.Select(Arm)]),
            ForStep loop => Loop(loop),
            BreakStep when _loops == 0 => _expressions.Wrong(step.Keyword.Span, "'break' stands inside a 'for'."),
            NoteStep note => Say(note.Text),
            ChangedStep changed => Say(changed.Text),
            SkipStep skip => Say(skip.Reason),
            InconclusiveStep inconclusive => Say(inconclusive.Reason),
            FailStep fail => Say(fail.Reason),
            CheckStep check => Node.Named("Check", null, _expressions.Bind(check.Condition), _expressions.Bind(check.Expected)),
            ObserveStep observe => Node.Named("Observe", null, _expressions.Bind(observe.Part), _expressions.Bind(observe.Expected)),
            IfStep { Else: { } other } choice => Node.Named(
                "If",
                null,
                _expressions.Bind(choice.Condition),
                Block(choice.Then),
                Block(other)
            ),
            IfStep choice => Node.Named("If", null, _expressions.Bind(choice.Condition), Block(choice.Then)),
            RestoreStep restore => Node.Named("Restore", null, _expressions.Bind(restore.Description), Block(restore.Steps)),
            WaitStep wait => Node.Named("Wait", null, _expressions.Bind(wait.Duration)),
            ReturnStep { Value: { } value } => Node.Named("Return", null, _expressions.Bind(value)),
            _ => Node.Named(step is BreakStep ? "Break" : "Return", null),
        };
        if (step is MatchStep { Arms.Count: 0 })
        {
            scope.Module.Reporter.Report(
                DiagnosticKinds.BadScenario,
                step.Keyword.Span,
                "A 'match' needs at least one arm, as in: done => note \"accepted\";"
            );
        }

        return node with
        {
            Source = ExampleBinder.LineOf(step.Keyword.Span),
            Clause = clause,
            Within = within,
        };

        Node Say(Expression text) => Node.Named("Say", keyword, _expressions.Bind(text));
    }

    private Node Let(string name, Expression value)
    {
        Node bound = _expressions.Bind(value);
        _expressions.Variables.Add(name);
        return Node.Named("Let", name, bound);
    }

    private Node Use(UseStep step)
    {
        if (!scope.Settings.Contains(step.Setting.Text))
        {
            scope.Module.Reporter.ReportUnknown(step.Setting.Span, "setting", step.Setting.Text, scope.Settings);
        }

        return Node.Named("Use", step.Setting.Text, _expressions.Bind(step.Value));
    }

    private Node Loop(ForStep step)
    {
        Node list = Let(step.Variable.Text, step.Values).Children[0];
        _loops++;
        Node body = Block(step.Steps);
        _loops--;
        return Node.Named("For", step.Variable.Text, list, body);
    }

    private Node Arm(ArmSyntax arm)
    {
        List<Node> patterns =
        [
            .. arm.Patterns.Select(pattern =>
                pattern is NameExpression name && Outcomes.Contains(name.Name)
                    ? Node.Named("Outcome", name.Name)
                    : _expressions.BindBytes(pattern)
            ),
        ];
        if (arm.Name is { } variable)
        {
            _expressions.Variables.Add(variable.Text);
        }

        return Node.Named("Arm", arm.Name?.Text, [Block(arm.Steps), .. patterns]);
    }
}
