using Trame.Language.Diagnostics;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>
/// Keeps the two sides apart, also through the routines that they call. A case that read the simulator's state would judge a real device
/// by it.
/// </summary>
internal sealed class SideCheck(ScriptScope scope)
{
    /// <summary>The routines that the kit calls by name.</summary>
    private static readonly string[] Hooks = ["probe", "settle", "finish"];

    private Module Module => scope.Module;

    public void Run()
    {
        IEnumerable<string> calledByKit = Hooks.Concat(scope.Commands.Select(command => command.After).OfType<string>());
        IEnumerable<Declaration> ofHost = [.. Module.All<ScenarioDeclaration>(), .. Routines(calledByKit)];
        WithRoutines(ofHost).ForEach(CheckHost);
        WithRoutines(Module.All<HandlerDeclaration>()).ForEach(CheckDevice);
    }

    private static IEnumerable<Token> VariablesOf(Declaration declaration)
    {
        IEnumerable<Token> parameters = declaration switch
        {
            RoutineDeclaration routine => routine.Parameters,
            ScenarioDeclaration scenario => scenario.Variables.Select(variable => variable.Name),
            _ => [],
        };
        return parameters.Concat(declaration.Walk().Select(VariableOf).OfType<Token>());
    }

    private static Token? VariableOf(SyntaxElement element) =>
        element switch
        {
            LetStep let => let.Name,
            ForStep loop => loop.Variable,
            ArmSyntax arm => arm.Name,
            _ => null,
        };

    private IEnumerable<Declaration> Routines(IEnumerable<string> names) =>
        names.Where(scope.Routines.ContainsKey).Select(name => scope.Routines[name].Syntax);

    private List<Declaration> WithRoutines(IEnumerable<Declaration> roots)
    {
        List<Declaration> reached = [.. roots];
        HashSet<string> called = [.. reached.OfType<RoutineDeclaration>().Select(routine => routine.Name.Text)];

        // The list grows while it is read.
        for (int index = 0; index < reached.Count; index++)
        {
            IEnumerable<string> calls = reached[index].Walk().OfType<CallExpression>().Select(call => call.Name.Text);
            reached.AddRange(Routines([.. calls.Where(called.Add)]));
        }

        return reached;
    }

    private void CheckHost(Declaration declaration)
    {
        HashSet<string> variables = scope.State.Count == 0 ? [] : [.. VariablesOf(declaration).Select(name => name.Text)];
        foreach (SyntaxElement element in declaration.Walk())
        {
            if (element is StepSyntax step and (SetStep or ReplyStep or LaterStep))
            {
                Report(step.Keyword.Span, $"Only a device can '{step.Keyword.Text}', in an 'on' or an 'every', and a case reaches this.");
            }
            else if (element is NameExpression name && scope.State.ContainsKey(name.Name) && !variables.Contains(name.Name))
            {
                Report(name.Span, $"'{name.Name}' is the simulator's state, and a case reaches this. A case must ask the device.");
            }
        }
    }

    private void CheckDevice(Declaration declaration)
    {
        foreach (StepSyntax step in declaration.Walk().OfType<StepSyntax>().Where(step => !IsForDevice(step)))
        {
            string advice = step is WaitStep ? " To do something after a time, write: later 2s { ... }" : "";
            Report(step.Keyword.Span, $"Only a case can '{step.Keyword.Text}', and the device reaches this.{advice}");
        }

        foreach (Token variable in VariablesOf(declaration).Where(name => scope.State.ContainsKey(name.Text)))
        {
            Report(variable.Span, $"This would hide the state '{variable.Text}'. To change that, write: set {variable.Text} = ...;");
        }

        if (declaration is HandlerDeclaration { Period: not null } && declaration.Walk().OfType<ReplyStep>().FirstOrDefault() is { } reply)
        {
            Report(reply.Keyword.Span, "An 'every' has no request to reply to. Write 'send'.");
        }
    }

    private static bool IsForDevice(StepSyntax step) =>
        step
            is SetStep
                or ReplyStep
                or LaterStep
                or SendStep
                or BaudStep
                or NoteStep
                or LetStep
                or IfStep
                or ForStep
                or BreakStep
                or ReturnStep
                or CallStep;

    private void Report(SourceSpan place, string message) => Module.Reporter.Report(DiagnosticKinds.BadScenario, place, message);
}
