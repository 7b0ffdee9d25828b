namespace Trame.Architecture.Tests;

/// <summary>Arrows point one way between the folders of a project.</summary>
public class ArrowTests
{
    /// <summary>Running takes cases and fills results, and reports read those. Findings would go just above results.</summary>
    [Fact]
    public void The_kit_is_one_way()
    {
        var layers = new Layers(
            ["Formats", "Verdicts"],
            ["Values", "Safety"],
            ["Steps", "Tap", "Profiles"],
            ["Sampling"],
            ["Scripting", "Privacy"],
            ["Simulation", "Recordings"],
            ["Cases"],
            ["Results"],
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
