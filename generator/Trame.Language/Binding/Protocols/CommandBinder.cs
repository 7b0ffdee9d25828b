using Trame.Language.Binding.Layouts;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds commands, and checks that requests and answers have a way to travel.</summary>
internal sealed class CommandBinder(Module module, Seq<SettingModel> settings, Transport transport)
{
    /// <summary>What a command says of a request that it lays out itself.</summary>
    private static readonly string[] OptionsOfRequest = ["keywords", "max_length", "silence"];

    private readonly NameScope _names = new(module);
    private readonly List<(string Command, Shape Shape)> _requests = [];

    public Seq<CommandModel> BindAll()
    {
        List<CommandModel> commands = [.. module.All<CommandDeclaration>().Select(Bind).OfType<CommandModel>()];
        new OrderBinder(module, transport).Check(commands);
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
        var order = new OrderBinder(module, transport);
        string? after = order.BindAfter(options["after"]);
        string? until = order.BindUntil(options["until"]);
        TypeRef? streams = order.BindStreams(options["streams"], hasEnd: options["until"] is not null);
        if (request?.Model.Ref.Name == DeclarationOfRequest(syntax).Name.Text || request is null)
        {
            options.PassOn(OptionsOfRequest);
        }
        options.Finish("a command");

        var outcomes = new OutcomeBinder(module, transport, request is { IsBroken: false } ? request.Model : null);
        outcomes.Bind(syntax);
        if (request is null)
        {
            return null;
        }

        if (transport.RequestsTravelAlone && request.Model.Layout != Layout.Frame)
        {
            Report(syntax.Name, Transport.CannotTravel("Its request is not a frame", Transport.RequestCarrierOption));
        }

        if (transport.Delivery is not null && request.Model.Fields.Any(module.Symbols.HoldsSequence))
        {
            Report(syntax.Name, Transport.NoSequenceInDelivery);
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
            Answers = outcomes.Answers,
            Done = outcomes.Done,
            Refused = outcomes.Refused,
            After = after,
            Until = until,
            Streams = streams,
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
            Options =
            [
                fromHost,
                .. syntax.Options.Where(option => option.Name.Text == "clause" || OptionsOfRequest.Contains(option.Name.Text)),
            ],
        };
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

    private void Report(Token place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place.Span, message);
}
