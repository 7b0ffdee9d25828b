using System.CodeDom.Compiler;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>How generated code sits in a user's project: its layout, its marks, and what can be left out.</summary>
public sealed partial class OutputTests
{
    internal const string Spec = """
        enum Unit : char { GRAM = 'g'; POUND = 'p'; }
        frame Weight { "W"; digits(3) amount; Unit unit; CR; }
        command Weigh("W?" CR) returns (Weight) [effect = read];

        role owner;
        right TARE { write: owner; }

        example light { Weight { amount: 12, unit: GRAM } wire "W012g" CR; }

        routine weigh() {
          ask Weigh;
          expect Weight as weight [within = 2s];
          return weight.amount;
        }

        /// A load that lies still weighs the same twice.
        scenario steady_load [clause = "4.2", effect = read] for pause in [1s, 5s] {
          let first = weigh();
          wait pause;
          if first > 0 {
            check weigh() == first, "the same weight" [clause = "4.3"];
          }
        }
        """;

    private const string IncludeCases = "TrameIncludeCases";
    private const int LineWidth = 140;

    [Fact]
    public void Only_a_lone_literal_makes_a_long_line_in_the_files_of_the_built_in_protocols()
    {
        Generated run = Generated.From([.. Repository.Find("specs", "*.trame").Select(SpecFile.InRepository)]);
        List<GeneratedSourceResult> files = [.. run.Result.GeneratedSources.Where(file => file.HintName.Contains('-'))];
        IEnumerable<string> lines = files.SelectMany(file => file.SourceText.ToString().Split('\n'));

        Assert.Contains(files, file => file.HintName == "Lcr.Lcr-Cases.g.cs");
        Assert.Contains(files, file => file.HintName == "Lcr.Lcr-Protocol.g.cs");
        Assert.All(lines.Where(line => line.Length > LineWidth), line => Assert.Matches(LoneLiteral(), line));
    }

    [Fact]
    public void No_type_or_alias_of_the_users_hides_a_short_name()
    {
        const string User = """
            global using Descriptors = System.Text;
            global using Spec = System.Guid;

            namespace Test;

            class CodeDom;
            class Commands;
            class Tasks;
            class Threading;
            class Trame;
            class System;
            class ScriptNode;
            class Effect;
            class Answer;
            """;
        const string Types = "message Descriptors { repeated(0..2) u8 linq; } message Spec { u8 x; } message Linq { } message Get { }";
        const string Example = "example get { Get { } rejects 0x01; }";

        Compiled compiled = Generated.From($"{Spec} {Types} {Example}").Compile(User);

        Assert.Single(compiled.Protocols.Single().Scenarios);
    }

    [Fact]
    public void Cases_whose_names_become_one_in_CSharp_each_get_a_method()
    {
        Compiled compiled = Generated.From("scenario a_b { send ENQ; } scenario AB { send ACK; } scenario aB { send NAK; }").Compile();

        Assert.Equal(["a_b", "AB", "aB"], compiled.Protocols.Single().Scenarios.Select(scenario => scenario.Name));
    }

    [Fact]
    public void A_type_is_marked_as_generated_unless_a_user_can_add_to_it_and_then_its_members_are()
    {
        const string User = """
            namespace Test;

            [System.CodeDom.Compiler.GeneratedCode("Another", "2")]
            partial class TestClient;

            partial record struct Weight
            {
                internal bool IsLight => Amount < 100;
            }
            """;
        IReadOnlyList<Type> types = Generated.From(Spec).Compile(User).Types;
        Type Named(string name) => types.First(type => type.Name == name);

        string[] whole = ["Unit", "UnitCodec", "Codec", "TestRole", "TestRight", "TestDescriptors"];
        Assert.All(whole, name => Assert.True(IsMarked(Named(name)), name));

        string[] members = ["Weight.Encode", "TestClient.WeighAsync", "ITestDevice.Weigh", "TestRights.Check", "TestProtocol.Descriptor"];
        Assert.All(members.Select(member => member.Split('.')), path =>
        {
            Assert.False(IsMarked(Named(path[0])));
            Assert.True(IsMarked(Named(path[0]).GetMember(path[1])[0]));
        });
    }

    [Theory]
    [InlineData("false")]
    [InlineData(" False ")]
    public void A_project_can_leave_the_cases_out_and_the_kit_then_refuses_its_protocol(string value)
    {
        Generated run = Generated.From(Spec).WithProperty(IncludeCases, value);
        ProtocolDescriptor protocol = run.Compile().Protocols.Single();

        Assert.DoesNotContain("steady", run.Code, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("W012g", run.Code, StringComparison.Ordinal);
        Assert.True(protocol.OmitsCases);
        Assert.Contains(
            IncludeCases,
            Assert.Throws<ArgumentException>(() => new ConformanceSuite(protocol)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("true")]
    public void The_cases_are_kept_by_default(string value)
    {
        ProtocolDescriptor protocol = Generated.From(Spec).WithProperty(IncludeCases, value).Compile().Protocols.Single();

        Assert.False(protocol.OmitsCases);
        Assert.Single(protocol.Scenarios);
    }

    [Fact]
    public void A_mistake_in_a_case_that_is_left_out_is_still_an_error() =>
        Assert.Equal(["TRM0009"], Generated.From("scenario lost { nowhere(); }").WithProperty(IncludeCases, "false").Ids);

    [Fact]
    public void A_wrong_value_of_the_property_is_one_error() =>
        Assert.Equal(
            "error TRM1001: TrameIncludeCases is 'no'. Set it to true, or to false to leave out examples and scenarios.",
            Generated.From(Spec).WithProperty(IncludeCases, "no").Mistakes
        );

    private static bool IsMarked(MemberInfo member) => member.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool == "Trame.Generator";

    [GeneratedRegex("""^ *(\w+: )?"([^"\\]|\\.)*"(u8)?[,;]?$""")]
    private static partial Regex LoneLiteral();
}
