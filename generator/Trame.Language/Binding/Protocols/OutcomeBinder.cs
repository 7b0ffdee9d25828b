using Trame.Language.Binding.Formulas;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds what one command <c>returns</c>.</summary>
/// <param name="module">The spec.</param>
/// <param name="transport">How answers travel.</param>
/// <param name="request">The command's request, or null if it has a mistake.</param>
internal sealed class OutcomeBinder(Module module, Transport transport, TypeModel? request)
{
    private readonly List<AnswerModel> _answers = [];

    public Seq<AnswerModel> Answers => _answers.ToSeq();

    /// <summary>Null when the command does not have that outcome, and no spellings when the procedure or a type signals it.</summary>
    public Seq<string>? Done { get; private set; }

    /// <inheritdoc cref="Done"/>
    public Seq<string>? Refused { get; private set; }

    public void Bind(CommandDeclaration command)
    {
        foreach (OutcomeSyntax outcome in command.Outcomes)
        {
            Bind(outcome, isAlone: command.Outcomes.Count == 1);
        }

        // Under a delivery, at least the acknowledgement comes back.
        if (transport.Delivery is not null && command.Outcomes.Count == 0)
        {
            Done = default(Seq<string>);
        }
    }

    private void Bind(OutcomeSyntax outcome, bool isAlone)
    {
        switch (outcome.Kind)
        {
            case OutcomeKind.Answer when outcome.Value is not null:
                Report(outcome.Name, "Only 'done' and 'refused' are given bytes. A type has its own layout.");
                break;
            case OutcomeKind.Answer:
                AddAnswer(outcome.Name, outcome);
                break;
            case OutcomeKind.Done when Done is null:
                Done = Spellings(outcome, isAlone);
                break;
            case OutcomeKind.Refused when Refused is null:
                Refused = Spellings(outcome, isAlone);
                break;
            default:
                Report(outcome.Name, $"A command has one '{outcome.Name.Text}'. Put a bar between its spellings.");
                break;
        }
    }

    private Seq<string> Spellings(OutcomeSyntax outcome, bool isAlone)
    {
        IReadOnlyList<Expression> choices = outcome.Value is null ? [] : ConstantReader.Choices(outcome.Value);
        List<NameExpression> types =
        [
            .. choices.OfType<NameExpression>().Where(name => outcome.Kind == OutcomeKind.Refused && NamesType(name)),
        ];
        List<Expression> bytes = [.. choices.Except(types)];
        types.ForEach(type => AddAnswer(type.Token, outcome));
        if (outcome.Rule is not null && types.Count == 0)
        {
            Report(outcome.Name, "Only a type has fields for a 'where' to read.");
        }

        if (outcome.Value is null)
        {
            CheckSignalled(outcome, isAlone);
            return default;
        }

        List<string> spellings =
            bytes.Count == 0 ? [] : module.Constants.Spellings(new AlternativesExpression(outcome.Value.Span, bytes)) ?? [];
        if (bytes.Count > 0)
        {
            CheckCarried(outcome.Name);
        }

        // No bytes at all can be told from silence only inside a carrier.
        if (transport is { NeedsSpelledOutcomes: true, AnswersTravelAlone: true } && spellings.Contains(""))
        {
            ReportUnspelled(outcome);
        }

        return spellings.ToSeq();
    }

    private bool NamesType(NameExpression name) => module.Types.Knows(name.Name) && !module.Constants.IsConstant(name.Name);

    /// <summary>A bare "done" is the delivery's acknowledgement, which every request gets, whatever its answer.</summary>
    private void CheckSignalled(OutcomeSyntax outcome, bool isAlone)
    {
        bool isAcknowledgement = transport.Delivery is not null && outcome.Kind == OutcomeKind.Done && isAlone;
        if (transport.NeedsSpelledOutcomes && !isAcknowledgement)
        {
            ReportUnspelled(outcome);
        }
    }

    private void CheckCarried(Token outcome)
    {
        if (transport is { Delivery: not null, AnswersTravelAlone: true })
        {
            Report(outcome, $"Under a delivery, answers travel in blocks: option {Transport.AnswerCarrierOption} = Block.field;");
        }
    }

    private void AddAnswer(Token name, OutcomeSyntax outcome)
    {
        if (module.Types.FindMessage(name) is not { Model: var type } symbol)
        {
            return;
        }

        if (transport is { Delivery: null, AnswersTravelAlone: true } && type.Layout != Layout.Frame)
        {
            Report(name, Transport.CannotTravel("Its answer is not a frame", Transport.AnswerCarrierOption));
        }

        CheckCarried(name);
        if (_answers.Exists(answer => answer.Type == type.Ref))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"This command already returns '{name.Text}'.");
            return;
        }

        Seq<AnswerRule> rules = symbol.IsBroken ? default : Rules(outcome.Rule, type);
        _answers.Add(new AnswerModel(type.Ref, IsRefusal: outcome.Kind == OutcomeKind.Refused, rules));
    }

    private Seq<AnswerRule> Rules(Expression? condition, TypeModel answer)
    {
        if (condition is null || request is null)
        {
            return default;
        }

        Field[] sides = [FieldOf(AnswerRule.Request, request), FieldOf(AnswerRule.Answer, answer)];
        return new FormulaBinder(module, sides).BindRules(condition).ToSeq();
    }

    private static Field FieldOf(string name, TypeModel type) => new(name, Doc: "", new MessageCodec(type.Ref));

    private void ReportUnspelled(OutcomeSyntax outcome)
    {
        string sample = (outcome.Kind, transport.Delivery) switch
        {
            (OutcomeKind.Done, null) => "ACK",
            (OutcomeKind.Done, _) => "\"OK\"",
            (_, null) => "NAK",
            _ => "\"NO\"",
        };
        Report(outcome.Name, $"Say what the device sends for '{outcome.Name.Text}', as in {outcome.Name.Text} = {sample}.");
    }

    private void Report(Token place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place.Span, message);
}
