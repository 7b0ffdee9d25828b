using Microsoft.CodeAnalysis;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>Projects of several files.</summary>
public sealed class ImportTests
{
    private const string TestedText = """
        frame Pong { ACK; }
        command Ping(ENQ) returns (Pong) [effect = read];
        example pong { Pong { } wire ACK; }
        routine ping() { ask Ping; }
        scenario answers { ping(); expect Pong; }
        """;

    private static readonly SpecFile Tested = SpecFile.Of(TestedText, "tested");
    private static readonly SpecFile Shared = SpecFile.Of("message Item { u8 value; }", "shared");
    private static readonly SpecFile Importer = SpecFile.Of("import \"shared.trame\"; frame Box { Item item; }", "importer");
    private static readonly SpecFile Apart = SpecFile.Of("frame Alone { STX; }", "apart");

    [Fact]
    public void Editing_a_spec_regenerates_only_that_spec() =>
        Assert.Equal(["Apart.Apart-Protocol.g.cs", "Apart.Apart.g.cs"], Regenerated(Apart, SpecFile.Of("frame Alone { ETX; }", "apart")));

    [Fact]
    public void Editing_an_imported_spec_regenerates_its_importers_too() =>
        Assert.Equal(
            ["Importer.Importer-Protocol.g.cs", "Importer.Importer.g.cs", "Shared.Shared-Protocol.g.cs", "Shared.Shared.g.cs"],
            Regenerated(Shared, SpecFile.Of("message Item { u16be value; }", "shared"))
        );

    [Fact]
    public void A_comment_regenerates_nothing_in_a_spec_without_cases() =>
        Assert.Empty(Regenerated(Shared, SpecFile.Of("// Why.\n\nmessage Item { u8 value; }", "shared")));

    [Fact]
    public void A_comment_that_moves_no_case_regenerates_nothing() =>
        Assert.Empty(Regenerated(Tested, SpecFile.Of(TestedText + "\n// Why.", "tested")));

    [Fact]
    public void A_comment_that_moves_cases_regenerates_only_them_and_they_cite_their_new_lines()
    {
        SpecFile moved = SpecFile.Of("// Why.\n" + TestedText, "tested");
        Generated first = Generated.From(Tested);
        int[] before = CitedLines(first);

        Assert.Equal(["Tested.Tested-Cases.g.cs"], Regenerated(Tested, moved));
        Assert.Equal(before.Select(line => line + 1), CitedLines(first.Edit(Tested, moved)));
    }

    [Theory]
    [InlineData("message Pair { u8 car_park; u8 CarPark; }", "TRM0008")]
    [InlineData("option csharp_namespace = \"System\";", "TRM0010")]
    public void A_name_that_is_wrong_only_in_CSharp_is_told_once_and_stops_the_importers_too(string mistake, string id)
    {
        Generated run = Generated.From(SpecFile.Of(mistake + " message Item { u8 value; }", "shared"), Importer);

        Assert.Equal([id], run.Ids);
        Assert.Empty(run.Result.GeneratedSources);
    }

    [Fact]
    public void Imports_reach_through_folders_and_through_each_other()
    {
        Compiled compiled = Generated
            .From(
                Shared,
                Importer,
                Spec(
                    @"\specs\été #1\top.trame",
                    "package top; import \"../importer.trame\"; include \"cases/one.trame\"; frame Top { Box box; Item item; }"
                ),
                Spec(
                    "/specs/été #1/cases/one.trame",
                    "part of top; example one { Top { box: Box { item: Item { value: 1 } }, item: Item { value: 2 } } wire 0x01 0x02; }"
                )
            )
            .Compile();

        Assert.Equal(1, CodecAssert.ExamplesHold(compiled));
    }

    [Fact]
    public void Files_may_share_a_name_or_a_package()
    {
        Compiled compiled = Generated
            .From(
                Spec("/a/device.trame", "package one; frame A { STX; }"),
                Spec("/b/device.trame", "package two; frame A { STX; }"),
                Spec("/b/other.trame", "package two; frame B { STX; }"),
                Spec("/c/DEVICE.trame", "package one; option csharp_namespace = \"Acme.event\"; frame A { STX; }")
            )
            .Compile();

        Assert.Equal(4, compiled.Protocols.Count);
    }

    [Theory]
    [InlineData(
        "package a; message M {}",
        "package a; message M {}",
        "b.trame(1,39): error TRM0008: Another spec already has the C# type A.M."
    )]
    [InlineData("package a; message M {}", "package a.m;", "a.trame(1,39): error TRM0008: Another spec has A.M as its namespace.")]
    [InlineData(
        "package a; import \"b.trame\";",
        "package b; import \"a.trame\";",
        "a.trame(1,38): error TRM0007: The imports form a cycle: a.trame -> b.trame -> a.trame."
    )]
    [InlineData("package a; import \"b.trame\";", "part of a;", "a.trame(1,38): error TRM0006: \"b.trame\" is a part of a spec.")]
    [InlineData(
        "package a; include \"b.trame\";",
        "part of other;",
        "a.trame(1,39): error TRM0006: To be included, \"b.trame\" must start with: part of a;"
    )]
    public void Files_that_do_not_go_together_are_told_why(string first, string second, string expected) =>
        Assert.StartsWith(expected, Generated.From(Spec("a.trame", first), Spec("b.trame", second)).Mistakes, StringComparison.Ordinal);

    [Fact]
    public void A_mistake_is_reported_once_and_spares_other_specs()
    {
        Generated run = Generated.From(SpecFile.Of("message Item { u9 value; }", "shared"), Importer, Apart);

        Assert.Equal(["TRM0009"], run.Ids);
        Assert.All(run.Result.GeneratedSources, source => Assert.StartsWith("Apart.", source.HintName, StringComparison.Ordinal));
    }

    private static SpecFile Spec(string path, string text) => new(path, $"syntax = \"trame1\"; {text}");

    private static int[] CitedLines(Generated run)
    {
        ProtocolDescriptor protocol = run.Compile().Protocols.Single();
        SpecLine? step = protocol.Routines[0].Body.Children[0].Source;
        Assert.NotNull(step);
        return [protocol.Examples[0].Lines[0].Source.Line, protocol.Scenarios[0].Source.Line, step.Line];
    }

    /// <summary>The compiler keeps the very same text for an output that it did not ask for again.</summary>
    private static string[] Regenerated(SpecFile before, SpecFile after)
    {
        Generated first = Generated.From(Shared, Importer, Apart, Tested);
        IEnumerable<GeneratedSourceResult> second = first.Edit(before, after).Result.GeneratedSources;
        return
        [
            .. second
                .Where(source => !first.Result.GeneratedSources.Any(old => ReferenceEquals(old.SourceText, source.SourceText)))
                .Select(source => source.HintName)
                .Order(StringComparer.Ordinal),
        ];
    }
}
