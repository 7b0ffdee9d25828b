using System.Runtime.ExceptionServices;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>Specs that are built to exhaust a compiler. Each runs on a stack of 1 MB, the smallest that one has.</summary>
public sealed class LimitTests
{
    private const int Deep = 20_000;

    private static readonly Dictionary<string, (Func<string> Spec, string Refusal)> TooLarge = new()
    {
        ["file"] = (() => new(' ', 4 * 1024 * 1024), "4194304 characters"),
        ["name"] = (() => $"message {new string('a', 101)} {{}}", "100 characters"),
        ["declarations"] = (() => Many(10_001, i => $"const c{i} = 1;"), "10000 declarations"),
        ["brackets"] = (() => $"const a = {new string('(', Deep)};", "64 deep"),
        ["lists"] = (() => $"const a = {new string('[', Deep)};", "64 deep"),
        ["negations"] = (() => $"const a = {new string('-', Deep)}1;", "64 deep"),
        ["bars"] = (() => $"const a = {Many(Deep, _ => "1|(")};", "64 deep"),
        ["sum"] = (() => $"const a = {Many(Deep, _ => "1+")}1;", "64 deep"),
        ["sums of sums"] = (
            () => $"message M {{ u8 a; let b = {new string('(', 30)}a{Many(30, _ => Many(30, _ => "+a") + ")")}; }}",
            "64 deep"
        ),
        ["members"] = (() => $"const a = b{Many(Deep, _ => ".c")};", "64 deep"),
        ["conditions"] = (() => $"const a = {Many(Deep, _ => "b ? 1 :")} 2;", "64 deep"),
        ["blocks"] = (() => $"message M {{ {Many(Deep, _ => "oneof {")}{new string('}', Deep)} }}", "64 deep"),
        ["else"] = (() => $"scenario s {{ {Many(Deep, _ => "if true {} else")} {{}} }}", "64 deep"),
        ["chain downwards"] = (() => Many(2000, i => $"message M{i} {{ M{i + 1} m; }}") + "message M2000 {}", "32 deep"),
        ["chain upwards"] = (() => "message M0 {}" + Many(32, i => $"message M{i + 1} {{ M{i} m; }}"), "32 deep"),
        ["doubling types"] = (() => "message M0 {}" + Many(31, i => $"message M{i + 1} {{ M{i} a; M{i} b; }}"), "1000000 fields"),
        ["doubling formulas"] = (() => $"message M {{ u8 a0; {Many(100, i => $"let a{i + 1} = a{i} > 0 ? a{i} : 0;")} }}", "10000 steps"),
        ["items"] = (() => $"message M {{ {Many(1025, _ => "STX;")} }}", "1024 items"),
        ["enum"] = (() => $"enum E {{ {Many(4097, i => $"M{i};")} }}", "4096 members"),
        ["roles"] = (() => Many(65, i => $"role r{i};"), "64 roles"),
        ["spellings"] = (() => $"message M {{ {Many(64, i => $"\"{i}\" |")} STX; }}", "64 different spellings"),
        ["field"] = (() => "message M { bytes(1048577) a; }", "limit here is 1048576"),
        ["repetitions"] = (() => "message M { repeated(0..65536) u8 a; }", "limit here is 65535"),
        ["frame"] = (() => "frame F { repeated(17) bytes(65535) a; }", "1048576 bytes"),
        ["encoded part"] = (() => "message M { encoded hex { repeated(17) bytes(65535) a; } }", "1048576 bytes"),
        ["example"] = (
            () => $"message M {{ u8 a; }} example e {{ M rejects {Many(17, _ => $"\"{new string('a', 65535)}\"")}; }}",
            "1048576 bytes"
        ),
        ["ambiguity"] = (
            () => $"message M {{ oneof {{ {Many(300, i => $"text(1..60, chars = \"a\") a{i} \"{i:D3}\";")} }} }}",
            "too many alternatives"
        ),
    };

    private static readonly Dictionary<string, Func<string>> Large = new()
    {
        ["oneof"] = () =>
            $"frame F {{ oneof {{ {Many(1000, i => $"\"{i:D3}\" u8 a{i};")} }} }} example e {{ F {{ a999: 1 }} wire \"999\" 0x01; }}",
        ["enum"] = () =>
            $"enum E : text {{ {Many(4096, i => $"M{i:D4};")} }} enum N : u32be {{ {Many(300, i => $"M{i} = {i * 7};")} }}"
            + "frame F { E e; N n; } example e { F { e: M4095, n: M1 } wire \"M4095\" 0x00 0x00 0x00 0x07; }",
        ["chain"] = () =>
            Many(31, i => $"frame M{i} {{ \"(\"; optional M{i + 1} m; \")\"; }}")
            + $"frame M31 {{ \"x\"; }} example e {{ M0 wire \"{new string('(', 31)}x{new string(')', 31)}\"; }}",
        ["formula"] = () => $"message M {{ u8 a; let b = a{Many(60, _ => "+a")}; }} example e {{ M {{ a: 1, b: 61 }} wire 0x01; }}",
        ["example"] = () =>
            "message M { repeated(0..5000) u8 a; } "
            + $"example e {{ M {{ a: [{Many(5000, _ => "233,")}] }} wire {Many(5000, _ => "0xE9")}; }}",
        ["rights"] = () =>
            "option custom_procedure = true;"
            + Many(64, i => $"role r{i};")
            + Many(100, i => $"right R{i} {{ read: all; }}")
            + $"command C words(\"C\" {Many(100, i => $", optional \"K{i}=\" digits(1) k{i} [reads = R{i}]")}); "
            + "example e { CRequest wire \"C K99=1\"; }",
    };

    public static TheoryData<string> TooLargeSpecs => [.. TooLarge.Keys];

    public static TheoryData<string> LargeSpecs => [.. Large.Keys];

    [Theory]
    [MemberData(nameof(TooLargeSpecs))]
    public void A_spec_past_a_limit_is_told_which(string name) =>
        OnSmallStack(() =>
            Assert.Contains(TooLarge[name].Refusal, Generated.From(TooLarge[name].Spec()).Mistakes, StringComparison.Ordinal)
        );

    [Theory]
    [MemberData(nameof(LargeSpecs))]
    public void A_spec_near_a_limit_compiles_and_runs(string name) =>
        OnSmallStack(() => Assert.Equal(1, CodecAssert.ExamplesHold(Generated.From(Large[name]()).Compile())));

    [Theory]
    [InlineData(64, "")]
    [InlineData(65, "TRM0005")]
    public void A_spec_reaches_so_many_files(int files, string ids) =>
        OnSmallStack(() =>
            Assert.Equal(
                ids,
                string.Concat(
                    Generated
                        .From([
                            .. Enumerable.Range(1, files).Select(i => SpecFile.Of(i < files ? $"import \"p{i + 1}.trame\";" : "", $"p{i}")),
                        ])
                        .Ids
                )
            )
        );

    [Fact]
    public void A_file_reports_so_many_mistakes() =>
        Assert.Equal(100, Generated.From(Many(1000, i => $"message M{i} {{ Missing a; }}")).Ids.Length);

    [Fact]
    public void Many_commands_that_start_with_an_address_are_told_apart() =>
        Assert.Empty(Generated.From(Many(1000, i => $"command C{i}(STX, digits(2) address, \"C{i:D3}\" CR);")).Ids);

    private static string Many(int count, Func<int, string> part) => string.Join(" ", Enumerable.Range(0, count).Select(part));

    private static void OnSmallStack(Action test)
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(test), maxStackSize: 1024 * 1024);
        thread.Start();
        thread.Join();
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }
}
