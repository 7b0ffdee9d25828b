using System.Text.RegularExpressions;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>Runs the examples of every spec in the repository against its generated codecs.</summary>
public sealed partial class ExampleTests
{
    public static TheoryData<string> Features => [.. Repository.Find("tests/Trame.Generator.Tests/Features", "*.trame")];

    public static TheoryData<string> Pages =>
        [.. Repository.Find("docs", "*.md").Where(page => page != "docs/diagnostics.md" && WholeSpecs(page).Any())];

    [Theory]
    [MemberData(nameof(Features))]
    public void A_feature_gives_the_bytes_that_were_worked_out_for_it(string path) =>
        Assert.NotEqual(0, CodecAssert.ExamplesHold(Generated.From(SpecFile.InRepository(path)).Compile()));

    [Fact]
    public void The_examples_of_the_built_in_and_sample_specs_hold() =>
        Assert.NotEqual(
            0,
            CodecAssert.ExamplesHold(Generated.From([.. Repository.Find("specs", "*.trame").Select(SpecFile.InRepository)]).Compile())
        );

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_spec_in_the_manual_compiles_and_its_examples_hold(string page) =>
        Assert.All(WholeSpecs(page), spec => CodecAssert.ExamplesHold(Generated.From(new SpecFile(page + ".trame", spec)).Compile()));

    [Fact]
    public void Each_type_item_and_option_of_the_reference_has_an_example()
    {
        string reference = Repository.Read("docs/language.md");
        string layouts = reference[
            reference.IndexOf("## Fields", StringComparison.Ordinal)..reference.IndexOf("## Ambiguity", StringComparison.Ordinal)
        ];
        string examples = string.Concat(WholeSpecs("docs/layouts.md"));

        HashSet<string> named = [.. Feature().Matches(layouts).Select(match => match.Groups[1].Value)];

        Assert.Contains("marker", named);
        Assert.All(named, feature => Assert.Matches($@"\b{feature}\b", examples));
    }

    /// <summary>A block without a package is an excerpt, which needs the spec around it.</summary>
    private static IEnumerable<string> WholeSpecs(string page) =>
        Block()
            .Matches(Repository.Read(page))
            .Select(block => block.Groups[1].Value)
            .Where(spec => spec.Contains("\npackage ", StringComparison.Ordinal));

    [GeneratedRegex("```trame\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    /// <summary>The word that starts a piece of code, where an argument, a value or a name follows it.</summary>
    [GeneratedRegex(@"[ (]`\[?([a-z_]+)(\(| =| [a-z]\w*[ ;])")]
    private static partial Regex Feature();
}
