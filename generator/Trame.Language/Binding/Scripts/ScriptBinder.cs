using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Binds the scenarios, handlers and routines of a spec, and warns of their type mistakes.</summary>
internal sealed class ScriptBinder
{
    private readonly ScriptScope _scope;
    private readonly TypeMistakes _mistakes = new();
    private readonly PrerequisiteNames _prerequisites = new();

    public ScriptBinder(ScriptScope scope)
    {
        _scope = scope;

        // A second routine of one name is an error that has been reported. Calls go to the first.
        foreach (RoutineDeclaration routine in Module.All<RoutineDeclaration>().Where(each => !scope.Routines.ContainsKey(each.Name.Text)))
        {
            scope.Routines[routine.Name.Text] = new RoutineTypes(routine, scope.Budget, arguments => Try(routine, arguments));
        }
    }

    private Module Module => _scope.Module;

    /// <summary>Scenarios come first, since it is their calls that give the routines' parameters their types.</summary>
    public BoundScripts Bind()
    {
        Seq<ScenarioModel> scenarios = Module.All<ScenarioDeclaration>().Select(Bind).ToSeq();
        Seq<HandlerModel> handlers = Module.All<HandlerDeclaration>().Select(new HandlerBinder(_scope, _mistakes).Bind).ToSeq();
        CallTheUncalled();
        Seq<RoutineModel> routines = Module.All<RoutineDeclaration>().Select(Bind).ToSeq();
        string? neededByAll = _prerequisites.NeededByAll(Module);
        _prerequisites.WarnOfUnproved(_mistakes);
        Warn();
        new SideCheck(_scope).Run();
        return new BoundScripts(scenarios, routines, handlers, neededByAll);
    }

    private static Seq<ExpressionType> UnknownArguments(RoutineDeclaration routine) =>
        routine.Parameters.Select(_ => ExpressionType.Unknown).ToSeq();

    private ScenarioModel Bind(ScenarioDeclaration scenario)
    {
        var variables = new Variables();
        var steps = new StepBinder(_scope, variables, _mistakes);
        var expressions = new ScriptExpressionBinder(_scope, variables, _mistakes);
        var ranges = new List<NamedExpression>();
        foreach (NamedValue variable in scenario.Variables)
        {
            BoundExpression list = expressions.BindAs(variable.Value, ValueKinds.List, "'for'");
            steps.Assign(NameKind.Variable, variable.Name, list.Type.LoopElement());
            ranges.Add(new NamedExpression(variable.Name.Text, list));
        }

        var options = new OptionReader(scenario.Options, Module.Constants);
        var model = new ScenarioModel(scenario.Name.Text, scenario.Doc, SourceLine.Of(scenario.Name.Span), ranges.ToSeq())
        {
            Filter = scenario.Filter is { } filter ? expressions.BindAs(filter, ValueKinds.Flag, "'where'") : null,
            Clause = options["clause"] is { } clause ? expressions.Bind(clause) : null,
            Effect = options["effect"] is { } effect ? expressions.BindEffect(effect) : null,
            Order = options["order"] is { } order ? expressions.BindAs(order, ValueKinds.Number, "'order'") : null,
            Proves = options["proves"] is { } proves ? _prerequisites.Proved(proves, expressions) : null,
            Needs = options["needs"] is { } needs ? _prerequisites.Needed(needs, expressions) : null,
        };
        options.Finish("a scenario");
        return model with { Steps = steps.Bind(scenario.Steps) };
    }

    /// <summary>The kit calls some routines by name, without arguments. Those go first, as they may give the rest their types.</summary>
    private void CallTheUncalled()
    {
        foreach (RoutineTypes routine in _scope.Routines.Values.OrderBy(each => each.Syntax.Parameters.Count > 0))
        {
            if (routine.Parameters is null)
            {
                routine.Call(UnknownArguments(routine.Syntax));
            }
        }
    }

    /// <summary>A routine is compiled once, for all that its calls can give it.</summary>
    private RoutineModel Bind(RoutineDeclaration routine)
    {
        RoutineTypes types = _scope.Routines[routine.Name.Text];
        Seq<ExpressionType>? called = ReferenceEquals(types.Syntax, routine) ? types.Parameters : null;
        var mistakes = new TypeMistakes();
        Seq<BoundStep> steps = Enter(routine, called ?? UnknownArguments(routine), mistakes).Bind(routine.Steps);

        // The types of all calls together can be a mixture that no one call has.
        foreach (TypeMistake mistake in mistakes.Found.Where(mistake => called is null || !types.IsSoundForSomeCall(mistake.Span)))
        {
            _mistakes.Add(mistake.Span, mistake.Message, mistake.Cause);
        }

        Seq<string> parameters = routine.Parameters.Select(parameter => parameter.Text).ToSeq();
        return new RoutineModel(routine.Name.Text, parameters, steps);
    }

    private RoutineTrial Try(RoutineDeclaration routine, Seq<ExpressionType> arguments)
    {
        var mistakes = new TypeMistakes();
        StepBinder steps = Enter(routine, arguments, mistakes);
        steps.Bind(routine.Steps);
        return new RoutineTrial(steps.Returns, mistakes.Found);
    }

    private StepBinder Enter(RoutineDeclaration routine, Seq<ExpressionType> arguments, TypeMistakes mistakes)
    {
        var steps = new StepBinder(_scope, new Variables(), mistakes);
        for (int index = 0; index < arguments.Count; index++)
        {
            steps.Assign(NameKind.Parameter, routine.Parameters[index], arguments[index]);
        }

        return steps;
    }

    /// <summary>Where a routine is wrong for every call, it alone is blamed.</summary>
    private void Warn()
    {
        HashSet<SourceSpan> blamed = [.. _mistakes.Found.Select(mistake => mistake.Span)];
        foreach (TypeMistake mistake in _mistakes.Found)
        {
            if (mistake.Cause?.Trail.Any(blamed.Contains) != true)
            {
                Module.Reporter.Report(DiagnosticKinds.WrongType, mistake.Span, mistake.Message);
            }
        }
    }
}
