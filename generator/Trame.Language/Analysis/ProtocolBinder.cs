using Trame.Language.Binding;
using Trame.Language.Binding.Protocols;
using Trame.Language.Binding.Scripts;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Analysis;

/// <summary>Binds all that a spec declares besides its types, which its module has already, and puts the model together.</summary>
internal sealed class ProtocolBinder(Module module)
{
    public ProtocolModel Bind(string hash)
    {
        var settingBinder = new SettingBinder(module);
        Seq<SettingModel> settings = settingBinder.BindAll();
        Seq<SettingModel> state = settingBinder.BindState();
        var rightsBinder = new RightsBinder(module);
        Seq<RoleModel> roles = rightsBinder.BindRoles();
        Transport transport = new TransportBinder(module, settings).Bind();
        Seq<CommandModel> commands = new CommandBinder(module, settings, transport).BindAll();
        Seq<RightModel> rights = rightsBinder.BindRights(roles);
        var scope = new ScriptScope(module, settings, state, commands, rights) { HasAnswerCarrier = !transport.AnswersTravelAlone };
        BoundScripts scripts = new ScriptBinder(scope).Bind();
        CheckProcedure(transport);
        DeclareAll<ScenarioDeclaration>(NameKind.Scenario);
        DeclareAll<RoutineDeclaration>(NameKind.Routine);

        // The commands have added their requests to the types by now.
        var model = new ProtocolModel(Codecs(), module.Package.Text, hash)
        {
            Title = module.Options.String("title"),
            VisibleTypes = module.Imports.Prepend(module).SelectMany(InSpecOrder).ToSeq(),
            Constants = BindConstants(),
            Settings = settings,
            State = state,
            Roles = roles,
            Rights = rights,
            Commands = commands,
            RequestCarrier = transport.RequestCarrier,
            AnswerCarrier = transport.AnswerCarrier,
            Delivery = transport.Delivery,
            Addressing = transport.Addressing,
            MayEcho = module.Options.Flag("echo"),
            HasCustomProcedure = transport.HasCustomProcedure,
            ClauseTitles = BindClauseTitles(),
            Untested = module.All<UntestedDeclaration>().Select(BindUntested).ToSeq(),
            Examples = new ExampleBinder(module).BindAll(),
            Scenarios = scripts.Scenarios,
            Routines = scripts.Routines,
            Handlers = scripts.Handlers,
            Prerequisite = scripts.Prerequisite,
        };
        module.Options.Finish("a spec");
        return model;
    }

    /// <summary>The requests that commands lay out in place have no declaration, and come last.</summary>
    private static IEnumerable<TypeRef> InSpecOrder(Module spec)
    {
        IEnumerable<string> declared = spec.All<TypeDeclaration>().Select(type => type.Name.Text);
        Dictionary<string, TypeRef> bound = spec.Types.Messages.ToDictionary(type => type.Model.Ref.Name, type => type.Model.Ref);
        IEnumerable<string> all = declared.Union(spec.Types.Messages.Select(type => type.Model.Ref.Name));
        return all.Where(bound.ContainsKey).Select(name => bound[name]);
    }

    private void CheckProcedure(Transport transport)
    {
        if (transport.HasCustomProcedure && module.All<HandlerDeclaration>().FirstOrDefault() is { } handler)
        {
            const string Message = "The procedure of this spec is in C#, so its simulator is too: see Protocol.CreateSimulator.";
            module.Reporter.Report(DiagnosticKinds.BadCommand, handler.Name.Span, Message);
        }

        if (transport.Delivery is not null && module.Options["echo"] is { } echo)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadCommand,
                echo.Span,
                "Under a delivery, only a line echoes: give its endpoint echo=on."
            );
        }
    }

    private CodecsModel Codecs()
    {
        Seq<EnumModel> enums = module.Types.Enums.Select(type => type.Model).ToSeq();
        Seq<TypeModel> messages = module.Types.Messages.Select(type => type.Model).ToSeq();
        return new CodecsModel(module.Id, string.Concat(module.Fill.Members), enums, messages);
    }

    private void DeclareAll<T>(NameKind kind)
        where T : Declaration
    {
        var names = new NameScope(module);
        foreach (T declaration in module.All<T>())
        {
            names.Declare(declaration.Name, kind);
        }
    }

    private Seq<ConstModel> BindConstants()
    {
        DeclareAll<ConstDeclaration>(NameKind.Constant);
        return module.All<ConstDeclaration>().Select(BindConstant).ToSeq();
    }

    private ConstModel BindConstant(ConstDeclaration constant)
    {
        // Its clause is only for the reader of the spec.
        OptionReader.OnlyClause(constant.Options, module.Constants, "a constant");
        return new ConstModel(constant.Name.Text, constant.Doc, module.Constants.ValueOf(constant));
    }

    private Seq<ClauseTitle> BindClauseTitles()
    {
        var firsts = new Dictionary<string, Token>();
        var titles = new List<ClauseTitle>();
        foreach ((Token clause, Token title) in module.All<ClauseDeclaration>())
        {
            if (firsts.TryGetValue(clause.Text, out Token? earlier))
            {
                string message = $"Clause '{clause.Text}' already has a title at {earlier.Span.Citation}.";
                module.Reporter.Report(DiagnosticKinds.Duplicate, clause.Span, message);
                continue;
            }

            firsts.Add(clause.Text, clause);
            titles.Add(new ClauseTitle(clause.Text, title.Text));
        }

        return titles.ToSeq();
    }

    private UntestedRule BindUntested(UntestedDeclaration rule)
    {
        string? clause = OptionReader.OnlyClause(rule.Options, module.Constants, "'untested'");
        return new UntestedRule(clause ?? "", rule.Name.Text);
    }
}
