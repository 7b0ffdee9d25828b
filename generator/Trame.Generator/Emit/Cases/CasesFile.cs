using Trame.Generator.Emit.Scripts;
using Trame.Generator.Naming;
using Trame.Language.Binding;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Cases;

/// <summary>The file that holds a spec's examples, scenarios and routines, each in a method of the descriptors class.</summary>
/// <remarks>It is a file of its own so that a project can leave it out, and so that moving a line emits nothing else again.</remarks>
internal sealed class CasesFile(CodeWriter code, ShortNames names)
{
    /// <summary>The method that the protocol's descriptor calls when a tool first asks for a case.</summary>
    public const string Entry = "MakeScript";

    private readonly Identifiers _methods = new();
    private readonly ScriptEmitter _scripts = new(new ConstantEmitter(names));

    public static string Emit(CasesInput cases, CSharpNames csharpNames, CancellationToken cancellationToken)
    {
        var code = new CodeWriter(cancellationToken);
        var names = new ShortNames(csharpNames);
        names.WriteHeader(code);
        code.Comment("The spec's examples, scenarios and routines, as data for the conformance kit.");
        code.Block($"internal static partial class {names.Own.Descriptors}", () => new CasesFile(code, names).WriteMembers(cases));
        return code.ToString();
    }

    private static Fragment CallsOf(List<Method> methods) => Fragment.Collection(methods.Select(method => method.Name + "()"));

    private static Fragment Describe(ExampleLine line)
    {
        string claim = $"Descriptors::Claim.{line.Claim}";
        Fragment bytes = Fragment.Call(
            "new Descriptors::ExampleBytes",
            claim,
            ConstantEmitter.ByteString(line.Bytes),
            ScriptEmitter.Line(line.Source)
        );
        return ScriptEmitter.UnderItsLine(line.Source, bytes);
    }

    private void WriteMembers(CasesInput cases)
    {
        List<Method> examples = [.. cases.Examples.Select(Describe)];
        List<Method> scenarios = [.. cases.Scenarios.Select(Describe)];
        List<Method> routines = [.. cases.Routines.Select(Describe)];
        List<Method> handlers = [.. cases.Handlers.Select(Describe)];

        Fragment[] lists = ["Examples: " + CallsOf(examples), "Scenarios: " + CallsOf(scenarios), "Routines: " + CallsOf(routines)];
        var behaviour = new Initializer();
        behaviour.SetList("Handlers", handlers.Select(method => method.Name + "()"));
        code.Line(behaviour.After(Fragment.Call($"private static Descriptors::Script {Entry}() => new", lists)) + ";");
        foreach (Method method in examples.Concat(scenarios).Concat(routines).Concat(handlers))
        {
            code.Summary(method.Summary);
            Fragment call = Fragment.Call($"private static Descriptors::{method.Type} {method.Name}() => new", method.Arguments);
            code.Line(call + method.Initializer + ";");
        }

        _scripts.WriteHelpers(code);
    }

    /// <summary>No field of the class and no helper ends in the same word.</summary>
    private string NameMethod(string name, string kind) => _methods.New(Casing.Pascal(name) + kind);

    private Method Describe(ExampleModel example)
    {
        Fragment[] arguments =
        [
            "Name: " + CSharp.String(example.Name),
            "Summary: " + CSharp.String(example.Doc),
            "Clause: " + CSharp.String(example.Clause ?? ""),
            "Type: " + names.DescriptorOf(example.Type),
            "Value: " + new ConstantEmitter(names).Write(example.Value),
            "Lines: " + Fragment.Collection(example.Lines.Select(Describe)),
        ];
        string summary = Docs.Or(example.Doc, $"The example {example.Name}.");
        string initializer = example.IsDestructive ? " { IsDestructive = true }" : "";
        return new Method("ExampleDescriptor", NameMethod(example.Name, "Example"), summary, arguments, initializer);
    }

    private Method Describe(ScenarioModel scenario)
    {
        Fragment[] arguments =
        [
            "Name: " + CSharp.String(scenario.Name),
            "Summary: " + CSharp.String(scenario.Doc),
            "Source: " + ScriptEmitter.Line(scenario.Source),
            "Variables: " + Fragment.Collection(ScriptLowering.VariablesOf(scenario).Select(_scripts.Write)),
            "Options: " + Fragment.Collection(ScriptLowering.OptionsOf(scenario).Select(_scripts.Write)),
            "Body: " + _scripts.Write(ScriptLowering.Block(scenario.Steps)),
        ];
        string summary = Docs.Or(scenario.Doc, $"The scenario {scenario.Name}.");
        return new Method("ScenarioDescriptor", NameMethod(scenario.Name, "Scenario"), summary, arguments);
    }

    private Method Describe(RoutineModel routine)
    {
        Fragment[] arguments =
        [
            "Name: " + CSharp.String(routine.Name),
            "Parameters: " + Fragment.Collection(routine.Parameters.Select(CSharp.String)),
            "Body: " + _scripts.Write(ScriptLowering.Block(routine.Steps)),
        ];
        return new Method("RoutineDescriptor", NameMethod(routine.Name, "Routine"), $"The routine {routine.Name}.", arguments);
    }

    private Method Describe(HandlerModel handler)
    {
        Node? period = ScriptLowering.PeriodOf(handler);
        Fragment[] arguments =
        [
            "Command: " + CSharp.String(handler.Command),
            "Period: " + (period is null ? "null" : _scripts.Write(period)),
            "Source: " + ScriptEmitter.Line(handler.Source),
            "Body: " + _scripts.Write(ScriptLowering.Block(handler.Steps)),
        ];
        string name = period is null ? handler.Command ?? "any" : "every";
        string summary = period is null ? $"What the device does on {name}." : "What the device does by itself.";
        return new Method("HandlerDescriptor", NameMethod(name, "Handler"), summary, arguments);
    }

    /// <summary>A method that makes one descriptor of the runtime's from these arguments.</summary>
    private sealed record Method(string Type, string Name, string Summary, Fragment[] Arguments, string Initializer = "");
}
