using Microsoft.CodeAnalysis;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests.Expressions;

public sealed class TypeWarningTests
{
    private const string Protocol = """
        enum Unit : char { KILO = 'k'; POUND = 'l'; }
        enum Colour { RED; }
        setting number address = 1;
        role owner;
        right DOOR { read: all; let label = "door"; }
        frame Reply { "R"; digits(2) level; text(2) name; Unit unit; bits(u8) { bool on; reserved(7); } date("yyMMdd") day; CR; }
        command Poll("P" CR) returns (Reply) [effect = read];
        command Set("S", digits(2) level, CR) returns (done = ACK);
        routine twice(value) { return value * 2; }
        routine twice_if_number(is_number, value) { if !is_number { return value; } return value * 2; }
        routine is_either(is_number, value) { return is_number ? value == 1 : value == "a"; }
        routine same(value) { return value; }
        routine name_of(reply) { return reply.name; }
        routine is_unit(reply, unit) { return reply.unit == unit; }
        routine nothing() { }
        routine countdown(n) { return n == 0 ? 0 : countdown(n - 1); }
        """;

    [Theory]
    [InlineData("check «r.name * 2» == 4, \"x\";", "'*' takes")]
    [InlineData("check «r.level == \"5\"», \"x\";", "number(text)")]
    [InlineData("check «r.on != 1», \"x\";", "true or false with a number")]
    [InlineData("check «r.unit != RED», \"x\";", "KILO or POUND")]
    [InlineData("check «r.unit != \"kilo\"», \"x\";", "KILO or POUND")]
    [InlineData("check «r.unit != NAK», \"x\";", "KILO or POUND")]
    [InlineData("check «r.day != \"18/03/96\"», \"x\";", "1996-03-18")]
    [InlineData("check «contains([1, 2], r.name)», \"x\";", "compares a number with text")]
    [InlineData("check «r.level < 2s», \"x\";", "'<' takes")]
    [InlineData("check r.«levl» == 1, \"x\";", "Did you mean 'level'")]
    [InlineData("check r.level.«low» == 1, \"x\";", "no field 'low'")]
    [InlineData("check «r.level», \"x\";", "'check' takes true or false")]
    [InlineData("if «r.name» { }", "'if' takes")]
    [InlineData("wait «5»;", "'wait' takes a duration")]
    [InlineData("ask Poll [within = «5»];", "'within'")]
    [InlineData("for n in «r.level» { note n + 1; }", "'for' takes a list")]
    [InlineData("send «r.level»;", "'send' takes text")]
    [InlineData("expect Reply { level: «\"high\"» };", "'level' is a number")]
    [InlineData("expect Reply { unit: «RED» };", "KILO or POUND")]
    [InlineData("ask Set { level: «true» };", "'level' is a number")]
    [InlineData("ask «Set»;", "'level' of SetRequest has no value")]
    [InlineData("use address = «r.on»;", "'address' is a number")]
    [InlineData("let x = r.name; note «x + 1»; let x = 1;", "'+' takes")]
    [InlineData("let all = []; for n in 1..3 { let all = all + [r]; } note all[0].«nam»;", "Did you mean 'name'")]
    [InlineData("note «size(r.level)»;", "size() takes")]
    [InlineData("note «name_of(r) * 2»;", "'*' takes")]
    [InlineData("note twice(1); note «twice(r.name)»;", "'twice' goes wrong at test.trame(")]
    [InlineData("note «is_unit(r, RED)»; note is_unit(r, KILO);", "'is_unit' goes wrong")]
    [InlineData("check «nothing()», \"x\";", "Here it has none")]
    [InlineData("for cell in rights { note cell.«lable»; }", "Did you mean 'label'")]
    [InlineData("check «r != NAK», \"x\";", "Name one of its fields")]
    [InlineData("check «r != POUND», \"x\";", "a whole Reply")]
    [InlineData("check «r.name != NAK», \"x\";", "never equal")]
    [InlineData("for bad in [6, NAK] { check «r.level != bad», \"x\"; }", "the text NAK against a number")]
    [InlineData("for bad in [KILO, \"E!\"] { expect Reply { unit: «bad» }; }", "KILO or POUND")]
    [InlineData("let last = 0; for n in 1..2 { let last = r.unit; } check «last != 2», \"x\";", "never equal")]
    [InlineData("for row in [[\"a\", 21], [\"b\", 6]] { check «r.name != row[1]», \"x\"; }", "text with a number")]
    [InlineData("for row in [[\"a\", 21]] { send «row[-1]»; }", "'send' takes text")]
    [InlineData("for row in [[\"a\", 2]] { note «row[0] * row[1]»; }", "'*' takes")]
    [InlineData("check «r.name != KILO», \"x\";", "and not its bytes, \"k\"")]
    [InlineData("check «r.name != r.unit», \"x\";", "a member is its name")]
    [InlineData("send «\"U{r.unit}\" CR»;", "a member is its name")]
    [InlineData("expect «POUND»;", "a member is its name")]
    [InlineData("check r == «Reply { level: 1 }», \"x\";", "'name' of Reply has no value")]
    [InlineData("for cell in rights { note «cell.operation == \"reed\"»; }", "No cell of the rights")]
    public void A_type_mistake_is_one_warning_at_its_place(string marked, string cause)
    {
        string steps = marked.Replace("«", "").Replace("»", "");
        SpecFile spec = WithSteps(steps);
        Generated generated = Generated.From(spec);

        Diagnostic warning = Assert.Single(generated.Result.Diagnostics);
        Assert.Equal("TRM0020", warning.Id);
        Assert.Equal(DiagnosticSeverity.Warning, warning.DefaultSeverity);
        Assert.Equal(marked.Split('«', '»')[1], spec.GetText().ToString(warning.Location.SourceSpan));
        Assert.Contains(cause, generated.Mistakes);
        Assert.NotEmpty(generated.Result.GeneratedSources);
    }

    [Theory]
    [InlineData("let x = \"a\"; let x = 2; note x * 2;")]
    [InlineData("let x = \"a\"; if r.on { let x = 2; } if r.on { note x * 2; }")]
    [InlineData("let last = \"\"; for n in 1..3 { if n > 1 { note last * 2; } let last = n; }")]
    [InlineData("let a = \"\"; let b = \"\"; for n in 1..3 { if n > 2 { note a * 2; } let a = b; let b = n; }")]
    [InlineData("for n in 1..3 { let x = 1; if r.on { break; } let x = \"a\"; } if r.on { note x * 2; }")]
    [InlineData("match { Reply as found => {} silence as found => {} } if found != \"silence\" { note found.level; }")]
    [InlineData("note twice_if_number(true, 1); note twice_if_number(false, \"a\");")]
    [InlineData("note twice(1); note twice(1s);")]
    [InlineData("note same(r).level + size(same(\"a\"));")]
    [InlineData("note countdown(3) + 1;")]
    [InlineData("check contains(r.name, r.level) && r != \"R\" && text(r.unit) != r.name, \"x\";")]
    [InlineData("note \"{r.level} {r.on} {[1, 2]}\"; note r.level;")]
    [InlineData("check r.day >= \"1996-03-18\" && r.level != none, \"x\";")]
    [InlineData("let x = 1; restore \"x\" { let x = \"a\"; } note x * 2;")]
    [InlineData("for row in [[\"ab\", 2], [\"cd\", 3]] { expect Reply { name: row[0], level: row[1] * 2 }; }")]
    [InlineData("match { Reply as found => {} any as found => {} } note found != \"OK\";")]
    [InlineData("for unit in [KILO, POUND] { if unit == KILO { check r.unit == unit, \"x\"; } }")]
    [InlineData("send RED; check r.level == ACK + 1 && r.unit != \"k\", \"x\";")]
    [InlineData("note is_either(true, 1); note is_either(false, \"a\");")]
    public void What_can_run_earns_no_warning(string steps) => Assert.Equal("", Generated.From(WithSteps(steps)).Mistakes);

    [Theory]
    [InlineData("[effect = \"reading\"]")]
    [InlineData("[order = \"first\"]")]
    [InlineData("for n in 3")]
    [InlineData("for n in 1..3 where n")]
    public void The_head_of_a_scenario_is_checked_too(string head) =>
        Assert.Equal(["TRM0020"], Generated.From($"scenario s {head} {{ }}").Ids);

    [Fact]
    public void A_routine_that_is_wrong_for_every_call_is_blamed_once()
    {
        SpecFile spec = WithSteps("note twice(\"a\"); note twice(r.name);");

        Diagnostic warning = Assert.Single(Generated.From(spec).Result.Diagnostics);

        Assert.Equal("value * 2", spec.GetText().ToString(warning.Location.SourceSpan));
    }

    [Fact]
    public void A_routine_that_only_the_kit_calls_is_checked() =>
        Assert.Equal(["TRM0020"], Generated.From("routine pause(time) { wait time; } routine finish() { pause(5); }").Ids);

    [Fact]
    public void Long_chains_of_routines_and_deep_loops_take_neither_the_stack_nor_for_ever()
    {
        const int Routines = 3000;
        const int Loops = 50;
        IEnumerable<string> chain = Enumerable.Range(0, Routines).Select(n => $"routine r{n}(x) {{ r{n + 1}([x]); r{n + 1}(x); }}\n");
        string opened = string.Concat(Enumerable.Range(0, Loops).Select(n => $"let v{n} = 1; for i in 1..2 {{ let v{n} = [v{n}]; "));
        string spec = $"{string.Concat(chain)} routine r{Routines}(x) {{ }} scenario s {{ r0(1); {opened}{new string('}', Loops)} }}";

        Assert.Equal("", Generated.From(spec).Mistakes);
    }

    private static SpecFile WithSteps(string steps) => SpecFile.Of($"{Protocol}\nscenario s {{ ask Poll; expect Reply as r; {steps} }}");
}
