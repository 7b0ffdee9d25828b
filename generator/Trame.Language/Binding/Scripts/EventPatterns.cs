using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Scripts;

/// <summary>Checks the patterns that expect an event.</summary>
internal sealed class EventPatterns(ScriptScope scope)
{
    public EventPattern Check(EventExpression syntax, BoundExpression message)
    {
        bool isEvent =
            message is BoundMistake || (message is BoundMessage typed && MayComeUnasked(scope.Module.Symbols[typed.Message].Model));
        if (!isEvent)
        {
            const string Advice = "An event is a type that a command streams, or one that is [from = device] and that no command returns.";
            scope.Module.Reporter.Report(DiagnosticKinds.BadScenario, syntax.Message.Span, Advice);
        }

        return new EventPattern(message);
    }

    /// <summary>Events wait in a queue of their own, so no one step can choose between an event and a reply.</summary>
    public void CheckAlone(Token step, List<BoundPattern> patterns)
    {
        bool isMixed = patterns.Exists(pattern => pattern is not (EventPattern or OutcomePattern { Outcome: Outcome.Silence }));
        if (isMixed && patterns.Exists(pattern => pattern is EventPattern))
        {
            scope.Module.Reporter.Report(
                DiagnosticKinds.BadScenario,
                step.Span,
                "Beside an event, expect only other events, or 'silence'."
            );
        }
    }

    private bool MayComeUnasked(TypeModel type)
    {
        if (scope.Commands.Any(command => command.Streams == type.Ref))
        {
            return true;
        }

        bool isUsed = scope.Commands.Any(command =>
            command.Request.Ref == type.Ref || command.Answers.Any(answer => answer.Type == type.Ref)
        );
        bool canTravel = type.Layout == Layout.Frame ? type.From != Sender.Host : type.From == Sender.Device && scope.HasAnswerCarrier;
        return canTravel && !isUsed;
    }
}
