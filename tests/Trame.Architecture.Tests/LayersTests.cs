namespace Trame.Architecture.Tests;

/// <summary>The checker can fail. All these files share one namespace, so no <c>using</c> gives them away.</summary>
public class LayersTests
{
    private static readonly Layers Rules = new(["Low"], ["Left", "Right"], [Layers.Top]);

    [Fact]
    public void Arrows_that_point_down_pass() => Assert.Empty(Check("Left/Extra.cs", "class Extra { Stone stone; Branch branch; }"));

    [Theory]
    [InlineData("Branch branch;", "Branch")]
    [InlineData("List<Branch[]> branches;", "Branch")]
    [InlineData("int Count() => Branch.Count;", "Branch")]
    [InlineData("int Count() => 3.Twice();", "BranchExtensions")]
    [InlineData("void Run() { var made = Make(); }", "Branch")]
    [InlineData("void Run() => Take(new());", "Branch")]
    public void An_arrow_that_points_up_is_named_with_its_file_line_and_type(string member, string type)
    {
        List<string> problems = Check(
            "Low/Extra.cs",
            $"class Extra {{\n{member}\nBranch Make() => null; void Take(Branch branch) {{ }} }}"
        );

        Assert.Contains($"Low/Extra.cs(2): Low may not use {type}, which is in Left.", problems);
    }

    [Fact]
    public void Folders_of_one_layer_may_not_use_each_other() =>
        Assert.Equal(
            ["Right/Extra.cs(1): Right may not use Branch, which is in Left."],
            Check("Right/Extra.cs", "class Extra : Branch { }")
        );

    [Theory]
    [InlineData("Other")]
    [InlineData("Low/Inner")]
    public void A_folder_must_be_listed(string folder) =>
        Assert.Equal([$"The folder {folder} is in no layer."], Check($"{folder}/Extra.cs", "class Extra { }"));

    [Fact]
    public void A_project_without_files_does_not_pass() =>
        Assert.Contains(
            "The folder Low is listed, and has no file.",
            Rules.Check(new SourceProject("Empty", new Dictionary<string, string>()))
        );

    [Fact]
    public void A_type_that_is_not_found_does_not_pass() =>
        Assert.StartsWith("Low/Extra.cs(1): a type is unknown", Assert.Single(Check("Low/Extra.cs", "class Extra : Missing { }")));

    private static List<string> Check(string path, string text)
    {
        var files = new Dictionary<string, string>
        {
            ["Low/Stone.cs"] = "class Stone { }",
            ["Left/Branch.cs"] = "class Branch : Stone { public static int Count; }",
            ["Left/BranchExtensions.cs"] = "static class BranchExtensions { public static int Twice(this int number) => 2 * number; }",
            ["Right/Twig.cs"] = "class Twig { }",
            ["Tree.cs"] = "class Tree { Branch left; Twig right; }",
            [path] = text,
        };
        return Rules.Check(new SourceProject("Sample", files));
    }
}
