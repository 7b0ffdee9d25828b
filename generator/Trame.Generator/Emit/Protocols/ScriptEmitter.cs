using Trame.Generator.Emit.Scripts;
using Trame.Generator.Naming;
using Trame.Language.Model;
using static Trame.Generator.Emit.Protocols.ConstantEmitter;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes a spec's examples, scenarios and routines as data for the runner.</summary>
internal sealed class ScriptEmitter(CodeWriter code, ProtocolModel model, CSharpNames names)
{
    public void Write()
    {
        code.Gap();
        code.Line($"private static {Known.Descriptors}.Script MakeScript() => new(");
        code.Indented(() =>
        {
            code.List("[", model.Examples.Select(Example), "],");
            code.Line($"{List(model.Scenarios.Select((_, index) => $"Scenario{index}()"))},");
            code.Line($"{List(model.Routines.Select((_, index) => $"Routine{index}()"))});");
        });
        foreach ((ScenarioModel scenario, int index) in model.Scenarios.Select((scenario, index) => (scenario, index)))
        {
            string head = $"{CSharp.String(scenario.Name)}, {CSharp.String(scenario.Doc)}, {ConstantEmitter.Write(scenario.Source)}";
            WriteBody(
                $"ScenarioDescriptor Scenario{index}",
                $"{head}, {List(ScriptLowering.VariablesOf(scenario).Select(Node))}, {List(ScriptLowering.OptionsOf(scenario).Select(Node))}",
                ScriptLowering.Block(scenario.Steps)
            );
        }

        foreach ((RoutineModel routine, int index) in model.Routines.Select((routine, index) => (routine, index)))
        {
            WriteBody(
                $"RoutineDescriptor Routine{index}",
                $"{CSharp.String(routine.Name)}, {List(routine.Parameters.Select(CSharp.String))}",
                ScriptLowering.Block(routine.Steps)
            );
        }
    }

    private string Example(ExampleModel example)
    {
        string lines = List(
            example.Lines.Select(line =>
                $"new({Known.Descriptors}.Claim.{line.Claim}, {ByteString(line.Bytes)}, {ConstantEmitter.Write(line.Source)})"
            )
        );
        return $"new({CSharp.String(example.Name)}, {CSharp.String(example.Doc)}, {CSharp.String(example.Clause ?? "")}, "
            + $"{names.Of(example.Type).Descriptor}, {ConstantEmitter.Write(example.Value, names)}, {lines})";
    }

    /// <summary>Every node names its type: the compiler takes exponential time over nested target-typed <c>new</c>.</summary>
    private string Node(Node node) =>
        $"new {Known.Descriptors}.ScriptNode({Known.Descriptors}.ScriptKind.{node.Kind}, {ConstantEmitter.Write(node.Value, names)}{string.Concat(node.Children.Select(child => ", " + Node(child)))})"
        + Initializer([
            node.Source is null ? null : $"Source = {ConstantEmitter.Write(node.Source)}",
            Quoted("Clause", node.Clause),
            node.Within is null ? null : $"Within = {Node(node.Within)}",
        ]);

    private void WriteBody(string signature, string arguments, Node body)
    {
        code.Gap();
        code.List(
            $"private static {Known.Descriptors}.{signature}() => new({arguments}, new {Known.Descriptors}.ScriptNode({Known.Descriptors}.ScriptKind.Block, null, [",
            body.Children.Select(Node),
            "]));"
        );
    }
}
