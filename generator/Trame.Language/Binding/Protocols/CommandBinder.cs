using Trame.Language.Binding.Layouts;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds commands, and checks that requests and answers have a way to travel.</summary>
internal sealed class CommandBinder(Module module, Seq<SettingModel> settings, Transport transport)
{
    private readonly NameScope _names = new(module);
    private readonly List<(string Command, Shape Shape)> _requests = [];

    public Seq<CommandModel> BindAll()
    {
        List<CommandModel> commands = [.. module.All<CommandDeclaration>().Select(Bind).OfType<CommandModel>()];
        return commands.OrderByDescending(Priority).ToSeq();
    }

    /// <summary>"ST AL" must be tried before "ST" with a parameter. Other requests cannot be taken for each other.</summary>
    private static int Priority(CommandModel command)
    {
        TypeModel request = command.Request;
        return request.Layout == Layout.Words ? request.Items.TakeWhile(item => item is LiteralItem).Count() : int.MaxValue;
    }

    /// <returns>Null when it has no request. The rest of it is checked all the same.</returns>
    private CommandModel? Bind(CommandDeclaration syntax)
    {
        bool isRepeated = _names.Contains(syntax.Name.Text);
        _names.Declare(syntax.Name, NameKind.Command);

        // A second command of one name is one mistake, though its request would be a second of its name too.
        MessageSymbol? request = isRepeated ? null : Request(syntax);

        var options = new OptionReader(syntax.Options, module.Constants);
        Effect effect = EffectOf(options);
        string? clause = options.Clause;
        bool isLenient = options.Flag("lenient");
        bool isExtension = options.Flag("extension");
        TimeSpan? timeout = options.Duration("timeout");
        Seq<SettingValue> unless = Unless(options["unless"]);
        RightUse? right = RightUses.Bind(module, options);
        options.Finish("a command");

        CheckOneOfEach(syntax.Outcomes);
        TypeRef? answer = Answer(syntax);
        Seq<string>? done = Spellings(syntax, OutcomeKind.Done);
        Seq<string>? refused = Spellings(syntax, OutcomeKind.Refused);
        if (request is null)
        {
            return null;
        }

        if (transport.RequestsTravelAlone && request.Model.Layout != Layout.Frame)
        {
            ReportCannotTravel(syntax.Name, "Its request is not a frame", Transport.RequestCarrierOption);
        }

        CheckDistinct(syntax.Name, request);
        return new CommandModel(syntax.Name.Text, syntax.Doc, request.Model, IsInline: syntax.RequestType is null, effect)
        {
            Clause = clause,
            IsLenient = isLenient,
            IsExtension = isExtension,
            Timeout = timeout,
            Unless = unless,
            Right = right,
            Answer = answer,
            Done = done,
            Refused = refused,
        };
    }

    // A command that does not say what it does is never taken for harmless.
    private static Effect EffectOf(OptionReader options) =>
        options.Word("effect", "read", "write", "destructive") switch
        {
            "read" => Effect.Read,
            "destructive" => Effect.Destructive,
            _ => Effect.Write,
        };

    private MessageSymbol? Request(CommandDeclaration syntax) =>
        syntax.RequestType is { } named ? module.Types.FindMessage(named) : module.Types.Add(DeclarationOfRequest(syntax));

    /// <summary>The declaration that a request laid out in place is short for. It is not in the tree.</summary>
    private TypeDeclaration DeclarationOfRequest(CommandDeclaration syntax)
    {
        Token name = syntax.Name with { Text = Casing.TypeName(syntax.Name.Text) + "Request" };
        Layout unlessWords = transport.RequestsTravelAlone ? Layout.Frame : Layout.Message;
        var fromHost = new NamedValue(syntax.Name with { Text = "from" }, new NameExpression(syntax.Name.Span, "host"));
        return new TypeDeclaration(name, syntax.IsWords ? Layout.Words : unlessWords, syntax.Items)
        {
            Doc = $"The request of {syntax.Name.Text}. {syntax.Doc}".TrimEnd(),
            Options = [fromHost, .. syntax.Options.Where(option => option.Name.Text == "clause")],
        };
    }

    private void CheckOneOfEach(IReadOnlyList<OutcomeSyntax> outcomes)
    {
        const string Message =
            "A command returns at most one type, one 'done' and one 'refused'. For several answers, use a message with a oneof.";
        var seen = new HashSet<OutcomeKind>();
        foreach (OutcomeSyntax outcome in outcomes)
        {
            bool isFirst = seen.Add(outcome.Kind);
            if (!isFirst || outcome is { Kind: OutcomeKind.Answer, Value: not null })
            {
                Report(outcome.Name, Message);
            }
        }
    }

    private TypeRef? Answer(CommandDeclaration syntax)
    {
        TypeModel? answer = null;
        foreach (OutcomeSyntax outcome in syntax.Outcomes.Where(outcome => outcome.Kind == OutcomeKind.Answer))
        {
            answer = module.Types.FindMessage(outcome.Name)?.Model;
            if (transport.AnswersTravelAlone && answer is { Layout: not Layout.Frame })
            {
                ReportCannotTravel(outcome.Name, "Its answer is not a frame", Transport.AnswerCarrierOption);
            }
        }

        return answer?.Ref;
    }

    /// <returns>Null when the command does not have that outcome, and no spellings when the procedure itself signals it.</returns>
    private Seq<string>? Spellings(CommandDeclaration syntax, OutcomeKind kind)
    {
        if (syntax.Outcomes.FirstOrDefault(outcome => outcome.Kind == kind) is not { Name: var name, Value: var value })
        {
            return null;
        }

        List<string>? spellings = value is null ? [] : module.Constants.Spellings(value);
        if (spellings is null)
        {
            return default(Seq<string>);
        }

        // No bytes at all can be told from silence only inside a carrier.
        bool cannotBeSeen = spellings.Count == 0 || (transport.AnswersTravelAlone && spellings.Contains(""));
        if (transport.NeedsSpelledOutcomes && cannotBeSeen)
        {
            string sample = kind == OutcomeKind.Done ? "ACK" : "NAK";
            Report(name, $"Say what the device sends for '{name.Text}', as in {name.Text} = {sample}.");
        }

        return spellings.ToSeq();
    }

    private void CheckDistinct(Token command, MessageSymbol request)
    {
        // Words are told apart by their order, as a person reads them.
        if (request.IsBroken || request.Model.Layout == Layout.Words || module.Ambiguity.GaveUp)
        {
            return;
        }

        if (FindTwin(request.Shape) is { } twin)
        {
            AmbiguityErrors.Report(module, command.Span, $"a device cannot tell the request of '{command.Text}' from that of '{twin}'");
        }
        else if (module.Ambiguity.GaveUp)
        {
            AmbiguityErrors.ReportTooIntricate(module, command.Span);
        }

        _requests.Add((command.Text, request.Shape));
    }

    /// <summary>An earlier command whose request can have the same bytes.</summary>
    private string? FindTwin(Shape request)
    {
        foreach ((string command, Shape earlier) in _requests.TakeWhile(_ => !module.Ambiguity.GaveUp))
        {
            if (module.Ambiguity.Coincide(earlier, request))
            {
                return command;
            }
        }

        return null;
    }

    /// <summary>The values of settings, such as models of a device, under which the command does not exist.</summary>
    private Seq<SettingValue> Unless(Expression? values) =>
        values is null ? default : ConstantReader.Choices(values).Select(FindSettingValue).OfType<SettingValue>().ToSeq();

    private SettingValue? FindSettingValue(Expression expression)
    {
        string name = (expression as NameExpression)?.Name ?? "";
        var known = new List<string>();
        foreach (SettingModel setting in settings)
        {
            if (setting.Enum is not { } type)
            {
                continue;
            }

            List<string> members = [.. module.Symbols[type].Model.Members.Select(member => member.Name)];
            if (members.Contains(name))
            {
                module.Index.UseMember(expression.Span, type, name);
                return new SettingValue(setting.Name, name);
            }

            known.AddRange(members);
        }

        if (settings.Any(setting => setting.Kind == SettingKind.Broken))
        {
            module.Reporter.FailSilently();
        }
        else
        {
            module.Unknown.Report(expression.Span, "value of a setting", name, known, NameReach.Spec);
        }

        return null;
    }

    private void ReportCannotTravel(Token place, string why, string option) =>
        Report(place, $"{why}, and nothing carries it. Make it a frame, or say where it travels: option {option} = Frame.field;");

    private void Report(Token place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place.Span, message);
}
