namespace Trame.Architecture.Tests;

/// <summary>Arrows point one way between the folders of a project.</summary>
public class ArrowTests
{
    private static readonly string[] SharedWithRuntime =
    [
        "runtime/Trame.Runtime/Text/Spelling.cs",
        "runtime/Trame.Runtime/Text/Typography.cs",
    ];

    [Fact]
    public void The_language_is_one_way()
    {
        var layers = new Layers(
            ["Text", "Operations"],
            ["Model"],
            ["Diagnostics"],
            ["Syntax"],
            ["Binding/Shapes"],
            ["Binding"],
            ["Binding/Expressions"],
            ["Binding/Formulas"],
            ["Binding/Layouts"],
            ["Binding/Protocols", "Binding/Scripts"],
            ["Analysis"]
        )
        {
            Undivided = ["Model", "Syntax"],
        };

        layers.AssertHeldBy("generator/Trame.Language", SharedWithRuntime);
    }

    [Fact]
    public void The_generator_is_one_way()
    {
        var layers = new Layers(
            ["Naming"],
            ["Emit"],
            ["Emit/Values", "Emit/Scripts"],
            ["Emit/Codecs", "Emit/Cases"],
            ["Emit/Protocols"],
            ["Pipeline"],
            [Layers.Top]
        );

        layers.AssertHeldBy("generator/Trame.Generator", ["generator/Trame.Language", .. SharedWithRuntime]);
    }

    /// <summary>Running takes cases and fills results, which findings group and reports read.</summary>
    [Fact]
    public void The_kit_is_one_way()
    {
        var layers = new Layers(
            ["Formats", "Verdicts"],
            ["Values", "Safety"],
            ["Steps", "Tap", "Profiles"],
            ["Sampling", "Diagnosis"],
            ["Scripting", "Privacy"],
            ["Simulation", "Recordings"],
            ["Cases"],
            ["Results"],
            ["Findings", "Translation"],
            ["Running", "Reports"],
            ["Running/AsHost", "Running/AsListener"],
            [Layers.Top]
        );

        layers.AssertHeldBy("conformance/Trame.Conformance", "generator/Trame.Language/Operations");
    }

    [Fact]
    public void The_tool_is_one_way()
    {
        var layers = new Layers(["Errors"], ["Input", "Output"], ["Specs"], ["Commands"], [Layers.Top]);

        layers.AssertHeldBy("conformance/Trame.Cli");
    }
}
