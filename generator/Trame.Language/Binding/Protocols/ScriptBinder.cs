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

    private Node Block(List<StepSyntax> steps) => Node.Named("Block", null, [.. steps.Select(Step)]);

    private Node Step(StepSyntax step)
    {
        string keyword = step.Keyword.Text;
        var options = new Options(step.Options, scope.Module.Values);
        string? clause = keyword is "expect" or "match" or "check" or "fail" or "ask" or "observe" or "call" ? options.Clause : null;
        Node? within = keyword is "expect" or "match" or "ask" && options["within"] is { } time ? _expressions.Bind(time) : null;
        options.Finish($"'{keyword}'");
        Node node = keyword switch
        {
            "call" => _expressions.Bind(step.Operands[0]),
            "let" => Let(step.Name?.Text ?? "", step.Operands[0]),
            "use" => Use(step),
            "send" or "ask" => Node.Named(Names.Pascal(keyword), null, _expressions.BindBytes(step.Operands[0])),
            "expect" or "match" => Node.Named("Match", null, [.. step.Arms.Select(Arm)]),
            "for" => Loop(step),
            "break" when _loops == 0 => _expressions.Wrong(step.Keyword.Span, "'break' stands inside a 'for'."),
            "note" or "changed" or "skip" or "inconclusive" or "fail" => Node.Named("Say", keyword, _expressions.Bind(step.Operands[0])),
            _ => Node.Named(Names.Pascal(keyword), null, [.. step.Operands.Select(_expressions.Bind), .. step.Blocks.Select(Block)]),
        };
        if (keyword == "match" && step.Arms.Count == 0)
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
    }

    private Node Let(string name, Expression value)
    {
        Node bound = _expressions.Bind(value);
        _expressions.Variables.Add(name);
        return Node.Named("Let", name, bound);
    }

    private Node Use(StepSyntax step)
    {
        if (step.Name is { } name && !scope.Settings.Contains(name.Text))
        {
            scope.Module.Reporter.ReportUnknown(name.Span, "setting", name.Text, scope.Settings);
        }

        return Node.Named("Use", step.Name?.Text, _expressions.Bind(step.Operands[0]));
    }

    private Node Loop(StepSyntax step)
    {
        Node list = Let(step.Name?.Text ?? "", step.Operands[0]).Children[0];
        _loops++;
        Node body = Block(step.Blocks[0]);
        _loops--;
        return Node.Named("For", step.Name?.Text, list, body);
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
