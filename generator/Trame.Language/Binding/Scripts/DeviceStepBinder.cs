using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Binds the steps in which a device changes its state, and replies.</summary>
internal sealed class DeviceStepBinder(ScriptScope scope, ScriptExpressionBinder expressions, TypeMistakes mistakes)
{
    public BoundSet Set(SetStep step)
    {
        Token name = step.State;
        BoundExpression? place = step.Place is null ? null : expressions.BindAs(step.Place, ValueKinds.Number, "A place in a list");
        if (!scope.State.TryGetValue(name.Text, out ExpressionType? type))
        {
            scope.Module.Unknown.Report(name.Span, "state", name.Text, scope.State.Keys, NameReach.Spec);
            return new BoundSet(name.Text, place, expressions.Bind(step.Value));
        }

        scope.Module.Index.Use(name.Span, NameKind.Setting, name.Text);
        if (place is not null && !type.CanBe(ValueKinds.List))
        {
            Report(name.Span, $"'{name.Text}' is no list. One is declared as: state repeated(10) number {name.Text} = 0;");
            return new BoundSet(name.Text, place, expressions.Bind(step.Value));
        }

        ExpressionType due = place is null ? type : type.Element();
        return new BoundSet(name.Text, place, expressions.BindValueOf(step.Value, name.Text, due, ValueKinds.Nothing));
    }

    /// <param name="step">The step.</param>
    /// <param name="command">Its command. In a routine, or in <c>on any</c>, that is known only when it runs.</param>
    public BoundReply Reply(ReplyStep step, CommandModel? command)
    {
        if (step.Answer is NameExpression { Name: "done" or "refused" } word)
        {
            Outcome outcome = word.Name == "done" ? Outcome.Done : Outcome.Refused;
            CheckOutcome(word, outcome, command);
            return new BoundReply(new OutcomePattern(outcome));
        }

        BoundExpression answer = expressions.BindOutgoing(step.Answer, "'reply'");
        bool isMessage = answer.Type.IsOnly(ValueKinds.Message);
        if (command is not null && isMessage && !command.Answers.Any(returned => answer.Type.Messages.Contains(returned.Type)))
        {
            mistakes.Add(
                step.Answer.Span,
                $"'{command.Name}' does not return {Printable.OneOf(answer.Type.Messages.Select(type => type.Name))}."
            );
        }

        return new BoundReply(new ValuePattern(answer));
    }

    private void CheckOutcome(NameExpression word, Outcome outcome, CommandModel? command)
    {
        Seq<string>? spellings = outcome == Outcome.Done ? command?.Done : command?.Refused;
        if (command is not null && spellings is null)
        {
            Report(word.Span, $"'{command.Name}' does not return '{word.Name}'.");
        }
        else if (
            outcome == Outcome.Refused
            && spellings is { Count: 0 }
            && command?.Answers.FirstOrDefault(each => each.IsRefusal) is { } typed
        )
        {
            Report(word.Span, $"Give the refusal with its fields: reply {typed.Type.Name} {{ ... }};");
        }
    }

    private void Report(SourceSpan place, string message) => scope.Module.Reporter.Report(DiagnosticKinds.BadScenario, place, message);
}
