using Trame.Language.Binding.Layouts;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds commands, and checks that requests and answers have a way to travel.</summary>
internal sealed class CommandBinder
{
    private readonly Module _module;
    private readonly Seq<SettingModel> _settings;
    private readonly NameScope _names;
    private readonly List<(string Command, Shape Shape)> _requests = [];

    public CommandBinder(Module module, Seq<SettingModel> settings)
    {
        (_module, _settings, _names) = (module, settings, new(module));
        HasCustomProcedure = module.Options.Flag("custom_procedure");
        RequestCarrier = Carrier("request_carrier");
        AnswerCarrier = Carrier("answer_carrier");
    }

    public bool HasCustomProcedure { get; }

    public CarrierModel? RequestCarrier { get; }

    public CarrierModel? AnswerCarrier { get; }

    public Seq<CommandModel> BindAll()
    {
        List<CommandModel> commands = [];
        foreach (CommandDeclaration syntax in _module.All<CommandDeclaration>())
        {
            if (Bind(syntax) is { } command)
            {
                CheckDistinct(command, syntax.Name.Span);
                commands.Add(command);
            }
        }

        // "ST AL" must be tried before "ST" with a parameter.
        return commands
            .OrderByDescending(command =>
                command.Request.Layout == Layout.Words ? command.Request.Items.TakeWhile(item => item is LiteralItem).Count() : int.MaxValue
            )
            .ToSeq();
    }

    private CommandModel? Bind(CommandDeclaration syntax)
    {
        var options = new Options(syntax.Options, _module.Values);
        _names.Declare(syntax.Name, NameKind.Command);
        if (Request(syntax) is not { } request)
        {
            return null;
        }

        // A command that does not say what it does is never taken for harmless.
        Effect effect = options.Word("effect", "read", "write", "destructive") switch
        {
            "read" => Effect.Read,
            "destructive" => Effect.Destructive,
            _ => Effect.Write,
        };
        var command = new CommandModel(syntax.Name.Text, syntax.Doc, request.Model, syntax.RequestType is null, effect)
        {
            Clause = options.Clause,
            IsLenient = options.Flag("lenient"),
            Timeout = options["timeout"] is { } timeout && _module.Values.Duration(timeout) is { } ticks ? new TimeSpan(ticks) : null,
            Unless = options["unless"] is { } models ? Values.Choices(models).Select(Model).ToSeq() : default,
            Right = FieldBinder.RightOf(_module, options),
        };
        options.Finish("a command");
        if (!HasCustomProcedure && _module.Options["request_carrier"] is null && request.Model.Layout != Layout.Frame)
        {
            CannotTravel(syntax.Name, "Its request is not a frame", "request_carrier");
        }

        return syntax.Outcomes.Aggregate(command, Outcome);
    }

    private TypeSymbol? Request(CommandDeclaration syntax)
    {
        if (syntax.RequestType is { } named)
        {
            return _module.FindMessage(named);
        }

        Layout layout =
            syntax.IsWords ? Layout.Words
            : HasCustomProcedure || _module.Options["request_carrier"] is not null ? Layout.Message
            : Layout.Frame;
        var fromHost = new NamedValue(syntax.Name with { Text = "from" }, new NameExpression(syntax.Name.Span, "host"));
        return _module.AddType(
            new(syntax.Name with { Text = Casing.TypeName(syntax.Name.Text) + "Request" }, layout, syntax.Items)
            {
                Doc = $"The request of {syntax.Name.Text}. {syntax.Doc}".TrimEnd(),
                Options = [fromHost, .. syntax.Options.Where(option => option.Name.Text == "clause")],
            }
        );
    }

    private CommandModel Outcome(CommandModel command, OutcomeSyntax outcome)
    {
        Token name = outcome.Name;
        if (
            name.Text switch
            {
                "done" => command.Done is not null,
                "refused" => command.Refused is not null,
                _ => command.Answer is not null || outcome.Value is not null,
            }
        )
        {
            _module.Reporter.Report(
                DiagnosticKinds.BadCommand,
                name.Span,
                "A command returns at most one type, one 'done' and one 'refused'. For several answers, use a message with a oneof."
            );
        }

        if (name.Text is not ("done" or "refused"))
        {
            TypeSymbol? answer = _module.FindMessage(name);
            if (answer is { Model.Layout: not Layout.Frame } && !HasCustomProcedure && _module.Options["answer_carrier"] is null)
            {
                CannotTravel(name, "Its answer is not a frame", "answer_carrier");
            }

            return command with
            {
                Answer = answer?.Model.Ref,
            };
        }

        Seq<string> spellings = outcome.Value is null ? default : (_module.Values.Spellings(outcome.Value) ?? ["?"]).ToSeq();
        if (!HasCustomProcedure && (spellings.Count == 0 || (AnswerCarrier is null && spellings.Contains(""))))
        {
            _module.Reporter.Report(
                DiagnosticKinds.BadCommand,
                name.Span,
                $"Say what the device sends for '{name.Text}', as in {name.Text} = {(name.Text == "done" ? "ACK" : "NAK")}."
            );
        }

        return name.Text == "done" ? command with { Done = spellings } : command with { Refused = spellings };
    }

    private void CannotTravel(Token where, string why, string option) =>
        _module.Reporter.Report(
            DiagnosticKinds.BadCommand,
            where.Span,
            $"{why}, and nothing carries it. Make it a frame, or say where it travels: option {option} = Frame.field;"
        );

    private void CheckDistinct(CommandModel command, SourceSpan place)
    {
        // Words are told apart by their order, as a person reads them.
        if (command.Request.Layout == Layout.Words || _module.Ambiguity.GaveUp)
        {
            return;
        }

        Shape shape = _module.Symbols[command.Request.Ref].Shape;
        if (_requests.Find(earlier => !_module.Ambiguity.GaveUp && _module.Ambiguity.Coincide(earlier.Shape, shape)).Command is { } twin)
        {
            _module.Reporter.Report(
                DiagnosticKinds.Ambiguous,
                place,
                $"Ambiguous layout: a device cannot tell the request of '{command.Name}' from that of '{twin}'."
            );
        }
        else if (_module.Ambiguity.GaveUp)
        {
            TypeBinder.ReportTooIntricate(_module, place);
        }

        _requests.Add((command.Name, shape));
    }

    private SettingValue Model(Expression expression)
    {
        List<SettingValue> models =
        [
            .. _settings.SelectMany(setting =>
                setting.Enum is null
                    ? []
                    : _module.Symbols[setting.Enum].Model.Members.Select(member => new SettingValue(setting.Name, member.Name))
            ),
        ];
        string name = (expression as NameExpression)?.Name ?? "";
        if (!models.Any(model => model.Member == name))
        {
            _module.Reporter.ReportUnknown(expression.Span, "value of a setting", name, models.Select(model => model.Member));
        }

        return models.Find(model => model.Member == name) ?? new SettingValue("", name);
    }

    private CarrierModel? Carrier(string option)
    {
        if (_module.Options[option] is not { } value)
        {
            return null;
        }

        if (value is not MemberExpression { Target: NameExpression name } member)
        {
            return _module.Values.Wrong<CarrierModel>(value, "a frame and one of its fields, as in Block.data");
        }

        if (_module.FindMessage(new(TokenKind.Name, name.Name, name.Span))?.Model is not { } frame)
        {
            return null;
        }

        Field? carrying = frame.Fields.FirstOrDefault(field => field.Name == member.Member.Text);
        Field? unfilled = frame.Fields.FirstOrDefault(field =>
            field != carrying
            && field.Presence == Presence.Required
            && !HasCustomProcedure
            && !_settings.Any(setting => setting.Name == field.Name && Fits(setting, field.Codec))
        );
        if (frame.Layout != Layout.Frame || carrying is not { Presence: Presence.Required, Codec: TextCodec or MessageCodec })
        {
            _module.Reporter.Report(
                DiagnosticKinds.BadCommand,
                value.Span,
                "A carrier is a frame's field of text, bytes or a message that is always there."
            );
        }
        else if (unfilled is not null && option == "request_carrier")
        {
            _module.Reporter.Report(
                DiagnosticKinds.BadCommand,
                value.Span,
                $"Nothing gives '{unfilled.Name}' of {frame.Ref.Name} its value. Declare a setting of that name and type."
            );
        }

        return new(frame.Ref, member.Member.Text);
    }

    private static bool Fits(SettingModel setting, Codec codec) =>
        codec switch
        {
            NumberCodec => setting.Kind == SettingKind.Number,
            TextCodec { IsBytes: false } => setting.Kind == SettingKind.Text,
            EnumCodec member => setting.Enum == member.Enum,
            MessageCodec message => setting.Message == message.Type,
            _ => false,
        };
}
