using Trame.Language.Binding.Protocols;
using Trame.Language.Binding.Scripts;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>Turns a spec's syntax into its model.</summary>
internal static class SpecBinder
{
    public static BoundSpec Bind(SpecUnit unit)
    {
        var reporter = new Reporter();
        if (unit.Files.Count > Limits.Files)
        {
            reporter.Report(
                DiagnosticKinds.Limit,
                unit.Files[0].Syntax.Imports[0].Path.Span,
                $"A spec reaches at most {Limits.Files} files through its imports."
            );
            return new(null, reporter.Found.ToSeq());
        }

        if (unit.Files.SelectMany(file => file.Syntax.Declarations).ElementAtOrDefault(Limits.Declarations) is { } extra)
        {
            reporter.Report(
                DiagnosticKinds.Limit,
                extra.Name.Span,
                $"A spec has at most {Limits.Declarations} declarations, with those that it imports."
            );
            return new(null, reporter.Found.ToSeq());
        }

        Module module = new ModuleLoader(unit).Load(unit.Files[0], reporter);
        ProtocolModel model = Bind(module, unit);
        module.Options.Finish("a spec");
        return new(reporter.ErrorCount == 0 ? model : null, reporter.Found.ToSeq())
        {
            Outlines = module.Imports.Prepend(module).Select(spec => spec.Outline()).ToSeq(),
            ImportedTypes = module.Imports.SelectMany(import => import.Types).Select(type => type.Model).ToSeq(),
        };
    }

    private static ProtocolModel Bind(Module module, SpecUnit unit)
    {
        var settingBinder = new SettingBinder(module);
        Seq<SettingModel> settings = settingBinder.BindSettings();
        var rights = new RightsBinder(module);
        var commandBinder = new CommandBinder(module, settings);
        Seq<CommandModel> commands = commandBinder.BindAll();
        Seq<RightModel> table = rights.BindRights();
        BoundScripts scripts = new ScriptBinder(new ScriptScope(module, settings, commands, table)).Bind();
        DeclareAll(module, module.All<ScenarioDeclaration>(), NameKind.Scenario);
        DeclareAll(module, module.All<RoutineDeclaration>(), NameKind.Routine);
        var codecs = new CodecsModel(
            module.Id,
            string.Concat(module.Fill.Members),
            module.Enums.Select(type => type.Model).ToSeq(),
            module.Types.Select(type => type.Model).ToSeq()
        );
        string hash = ParsedFile.Hash(string.Concat(unit.Files.Select(file => file.Digest)));
        return new(codecs, module.Package.Text, hash)
        {
            Title = module.Options.String("title"),
            VisibleTypes = module.Imports.Prepend(module).SelectMany(InSpecOrder).ToSeq(),
            Constants = settingBinder.BindConstants(),
            Settings = settings,
            Roles = rights.Roles,
            Rights = table,
            Commands = commands,
            RequestCarrier = commandBinder.RequestCarrier,
            AnswerCarrier = commandBinder.AnswerCarrier,
            HasCustomProcedure = commandBinder.HasCustomProcedure,
            Untested = module.All<UntestedDeclaration>().Select(rule => Untested(module, rule)).ToSeq(),
            Examples = new ExampleBinder(module).BindAll(),
            Scenarios = scripts.Scenarios,
            Routines = scripts.Routines,
        };
    }

    private static IEnumerable<TypeRef> InSpecOrder(Module module)
    {
        ILookup<string, int> places = module
            .All<TypeDeclaration>()
            .Select((type, index) => (type.Name.Text, index))
            .ToLookup(type => type.Text, type => type.index);
        return module.Types.Select(type => type.Model.Ref).OrderBy(type => places[type.Name].DefaultIfEmpty(int.MaxValue).First());
    }

    private static void DeclareAll(Module module, IEnumerable<Declaration> declarations, NameKind kind)
    {
        var names = new NameScope(module);
        foreach (Declaration declaration in declarations)
        {
            names.Declare(declaration.Name, kind);
        }
    }

    private static UntestedRule Untested(Module module, UntestedDeclaration rule)
    {
        var options = new Options(rule.Options, module.Values);
        string clause = options.Clause ?? "";
        options.Finish("'untested'");
        return new(clause, rule.Name.Text);
    }
}
