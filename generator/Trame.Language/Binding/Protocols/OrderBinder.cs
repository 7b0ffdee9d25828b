using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the options that put commands in an order: <c>after</c>, <c>until</c> and <c>streams</c>.</summary>
internal sealed class OrderBinder(Module module, Transport transport)
{
    /// <summary>A longer chain is a mistake, and would make every derived case long.</summary>
    private const int LongestChain = 16;

    private IEnumerable<string> CommandNames => module.All<CommandDeclaration>().Select(command => command.Name.Text);

    public string? BindAfter(Expression? value)
    {
        if (NameIn(value, "a command or a routine") is not { } name)
        {
            return null;
        }

        RoutineDeclaration? routine = module.All<RoutineDeclaration>().FirstOrDefault(each => each.Name.Text == name.Name);
        if (routine is null || CommandNames.Contains(name.Name))
        {
            IEnumerable<string> routines = module.All<RoutineDeclaration>().Select(each => each.Name.Text);
            return FindCommand(name, "command or routine", routines);
        }

        module.Index.Use(name.Span, NameKind.Routine, name.Name);
        if (routine.Parameters.Count > 0)
        {
            Report(name.Span, "A routine that comes before a command takes no argument.");
        }

        return name.Name;
    }

    public string? BindUntil(Expression? value) => NameIn(value, "a command") is { } name ? FindCommand(name, "command", []) : null;

    public TypeRef? BindStreams(Expression? value, bool hasEnd)
    {
        if (NameIn(value, "a type") is not { } name || module.Types.FindMessage(name.Token)?.Model is not { } type)
        {
            return null;
        }

        if (!hasEnd)
        {
            Report(name.Span, "Say which command stops this stream, as in until = Stop.");
        }
        else if (transport.HasCustomProcedure)
        {
            Report(name.Span, "A procedure in C# carries its own streams.");
        }
        else if (transport.AnswersTravelAlone && (type.Layout != Layout.Frame || transport.Delivery is not null))
        {
            Report(name.Span, Transport.CannotTravel("What it streams is not a frame", Transport.AnswerCarrierOption));
        }

        return type.Ref;
    }

    /// <summary>Checks what only all the commands together show.</summary>
    public void Check(List<CommandModel> commands)
    {
        Dictionary<string, CommandModel> byName = commands.ToDictionary(command => command.Name);
        foreach (CommandModel command in commands.Where(each => each.After is not null || each.Until is not null))
        {
            SourceSpan place = module.All<CommandDeclaration>().First(each => each.Name.Text == command.Name).Name.Span;
            CheckChain(command, byName, place);
            if (command.Until == command.Name)
            {
                Report(place, $"'{command.Name}' cannot end what it opens itself.");
            }
            else if (
                command is { Streams: not null, Until: { } until }
                && byName.TryGetValue(until, out CommandModel? stop)
                && TakesValues(stop)
            )
            {
                Report(place, $"A client sends '{until}' by itself when its stream is left, so that command can have no field.");
            }
        }
    }

    private static bool TakesValues(CommandModel command) => command.Request.Fields.Any(field => !field.IsSequence);

    private void CheckChain(CommandModel command, Dictionary<string, CommandModel> byName, SourceSpan place)
    {
        List<string> chain = [command.Name];
        CommandModel last = command;
        while (last.After is { } earlier && byName.TryGetValue(earlier, out CommandModel? next) && chain.Count <= LongestChain)
        {
            bool isCycle = chain.Contains(earlier);
            chain.Add(earlier);
            if (isCycle)
            {
                module.Reporter.Report(DiagnosticKinds.Cycle, place, $"Each of these comes after the next: {string.Join(" -> ", chain)}.");
                return;
            }

            last = next;
        }

        if (chain.Count > LongestChain)
        {
            module.Reporter.Report(DiagnosticKinds.Limit, place, $"A chain of 'after' has at most {LongestChain} commands.");
        }
    }

    private NameExpression? NameIn(Expression? value, string what)
    {
        if (value is not (null or NameExpression))
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, value.Span, $"Expected the name of {what}.");
        }

        return value as NameExpression;
    }

    private string? FindCommand(NameExpression name, string what, IEnumerable<string> alsoKnown)
    {
        if (!CommandNames.Contains(name.Name))
        {
            module.Unknown.Report(name.Span, what, name.Name, CommandNames.Concat(alsoKnown), NameReach.Spec);
            return null;
        }

        module.Index.Use(name.Span, NameKind.Command, name.Name);
        return name.Name;
    }

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place, message);
}
