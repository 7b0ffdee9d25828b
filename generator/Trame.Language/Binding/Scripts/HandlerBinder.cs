using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Scripts;

/// <summary>Binds <c>on</c> and <c>every</c>.</summary>
internal sealed class HandlerBinder(ScriptScope scope, TypeMistakes mistakes)
{
    private const string AnyRequest = "any";
    private const string BytesOnTheLine = "wire";

    private readonly Dictionary<string, Token> _handled = [];

    public HandlerModel Bind(HandlerDeclaration syntax)
    {
        var variables = new Variables();
        SourceLine source = SourceLine.Of(syntax.FirstToken.Span);
        if (syntax.Period is { } time)
        {
            BoundExpression period = new ScriptExpressionBinder(scope, variables, mistakes).BindAs(time, ValueKinds.Duration, "'every'");
            return new HandlerModel(Command: null, period, source, new StepBinder(scope, variables, mistakes).Bind(syntax.Steps));
        }

        CheckFirst(syntax.Name);
        bool takesAny = syntax.Name.Text == AnyRequest && !scope.IsCommand(AnyRequest);
        CommandModel? command = takesAny ? null : FindCommand(syntax.Name);
        ExpressionType unlessKnown = takesAny ? ExpressionType.Text : ExpressionType.Unknown;

        // These variables have no declaration of their own, so they take the place of the command's name.
        Token request = syntax.Name with { Text = AnswerRule.Request };
        variables.Assign(request, command is null ? unlessKnown : ExpressionType.MessageOf(command.Request.Ref));
        variables.Assign(syntax.Name with { Text = BytesOnTheLine }, ExpressionType.Text);
        var steps = new StepBinder(scope, variables, mistakes) { Command = command };
        return new HandlerModel(command?.Name, Period: null, source, steps.Bind(syntax.Steps));
    }

    private void CheckFirst(Token name)
    {
        if (_handled.TryGetValue(name.Text, out Token? earlier))
        {
            scope.Module.Reporter.Report(
                DiagnosticKinds.Duplicate,
                name.Span,
                $"'{name.Text}' already has an 'on' at {earlier.Span.Citation}."
            );
        }
        else
        {
            _handled.Add(name.Text, name);
        }
    }

    private CommandModel? FindCommand(Token name)
    {
        if (!scope.IsCommand(name.Text))
        {
            IEnumerable<string> known = scope.Commands.Select(command => command.Name).Append(AnyRequest);
            scope.Module.Unknown.Report(name.Span, "command", name.Text, known, NameReach.Spec);
        }

        scope.Module.Index.Use(name.Span, NameKind.Command, name.Text);
        return scope.Commands.FirstOrDefault(command => command.Name == name.Text);
    }
}
