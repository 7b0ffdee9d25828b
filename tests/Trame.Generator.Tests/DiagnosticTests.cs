using System.Text.RegularExpressions;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

public sealed partial class DiagnosticTests
{
    public static TheoryData<string> Ids =>
        [.. Id().Matches(Repository.Read("generator/Trame.Language/Diagnostics/DiagnosticKinds.cs")).Select(id => id.Value)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_manual_has_a_wrong_and_a_right_example(string id)
    {
        string entry = Repository
            .Read("docs/diagnostics.md")
            .Split("\n## ")
            .Single(section => section.StartsWith(id + "\n", StringComparison.Ordinal));
        SpecFile[] examples =
        [
            .. Block().Matches(entry).Select(block => Whole(block.Groups[1].Value.Replace("␀", "\0", StringComparison.Ordinal))),
        ];

        Assert.Equal(2, examples.Length);
        Assert.Equal([id], Generated.From(examples[0]).Ids);
        Assert.Single(Generated.From(examples[1]).Compile().Protocols);
    }

    [Fact]
    public Task The_parser_recovers_and_reports_every_mistake() =>
        Snapshot(
            """
            frame A {
              STX
              digits(2 count;
              text(4) name [max 3];
              optional digits(2);
              "open;
            }
            mesage B { u8 x; }
            enum C : char { ONE = '1', TWO = '2' }
            message D { u8 é; u8 y [max = 12ab]; # comment
            frame E { Missing field; ETX; }
            example e { E wyre ETX; }
            /* never closed
            """
        );

    [Fact]
    public Task Mistakes_in_a_conversation_are_named() =>
        Snapshot(
            """
            frame Level [from = device] { "L"; digits(3) percent; CR; }
            frame Alarm [from = device] { "!" CR; }
            message Part { u8 n; }
            frame Numbered { "N"; text(2) id [sequence = true]; CR; }
            command Read("R", digits(1) tank, CR) returns (Level where answer.percnt == request.tank, Level);
            command First("1" CR) returns (done = ACK) [after = Second];
            command Second("2" CR) returns (done = ACK where true) [after = First, until = Thrid];
            command Third("3" CR) returns (done = ACK) [streams = Level];
            command Fourth("4" CR) returns (done = ACK) [streams = Level, until = Read];
            scenario mixed { expect event Alarm or Level; expect event Part; }
            """
        );

    [Fact]
    public Task Mistakes_in_a_behaviour_are_named() =>
        Snapshot(
            """
            frame Level [from = device] { "L"; digits(3) percent; CR; }
            frame Other [from = device] { "O" CR; }
            command Read("R" CR) returns (Level) [effect = read];
            state number level = 200 [max = 100];
            state number depth = 0;
            on Raed { }
            on Read { set dept = 1; set depth[0] = 1; set depth = "deep"; let depth = 2; wait 1s; reply done; reply Other { }; }
            on Read { }
            every 5 { reply Level { percent: 1 }; }
            scenario peek { check depth == 0, "an empty tank"; set depth = 1; }
            """
        );

    [Fact]
    public Task Mistakes_in_a_delivery_are_named() =>
        Snapshot(
            """
            option request_carrier = Block.data;
            frame Block { STX; char tag; text(2..8) data; digits(1) end; ETX; }
            delivery { nak = NAK; bid = STX; sendings = 0; number = Block.tag; more = Block.end; answers = never; retries = 2; }
            delivery { ack = ACK; }
            command Read("R?") returns (done = "OK");
            """
        );

    [Fact]
    public Task Unknown_names_get_a_near_match() =>
        Snapshot(
            """
            option tittle = "x";
            const sync = 0xB5 0x62;
            enum Unit : char { KILO = 'k'; POUND = 'l'; }
            message A { digit(2) a; Uint b; digits(2) c [maxx = 3]; STXX; synk; Unit; }
            message B { uint16_t a; u32 b; string c; float d; bool e; int8 f; byte g; }
            message C { u8 data; checksum xorr(data) as u8; }
            message D { u8 data; length u8 of date; }
            message E { Unit unit; u8 gross; let a = gros + 1; let b = flor(gross); require unit == KILOS; }
            message F { Unit unit; u8 gross; }
            example f { F { unit: PUND, gros: 1 } wire "k1"; }
            role owner;
            right CODE { read: ownr; }
            command Get("G") [reads = COD, effect = reed];
            """
        );

    [Fact]
    public Task Layouts_that_could_be_misread_are_refused() =>
        Snapshot(
            """
            message Empty {}
            message Digits { digits(1..3) a; digits(2) b; }
            message Nested { Open open; "1"; }
            message Open { digits(1..3) a; }
            message Alternatives { oneof { "A" digits(1) a; "A1" digits(1) b; } }
            message Spellings { "A" | "AB"; "B"; }
            message Blank { optional text(2) a [blank = "--"]; }
            message Nothing { optional Empty empty; }
            message TwoNothings { oneof { Empty a; Empty b; } }
            message Fraction { time("HHmmss.FF") time; ".X"; }
            message Stuffing { encoded escaped(0x7E = 0x7D 0x5E) { u8 a; } }
            message Width { width w = 2 | 3; digits(w) a; text(0..2) b; }
            words Word { text(1..4, chars = "a ") a; }
            frame Endless { STX; text(1..9) a; }
            frame Absent { digits(0..1) a; }
            command First("A", digits(1) a);
            command Second("A1");
            message Entry { text(1..8) key; "="; text(1..8) value; }
            message Raw { bytes(1..8) data; u8 a; optional u8 b; }
            message List { repeated(0..4) u8 values; u8 last; }
            message Backwards { oneof { text(1..9) other; "V=" digits(1) volts; } }
            message Twins { oneof { digits(2) a [max = 50]; digits(2) b [min = 50]; } }
            message Maybe { optional digits(2) a ","; digits(1..4) b; optional "," digits(1) c; }
            frame Waits { oneof { u16be small [max = 5]; 0xFF Empty end; } }
            """
        );

    [Fact]
    public Task Values_that_make_no_sense_are_refused() =>
        Snapshot(
            """
            const CR = CR LF;
            option csharp_namespace = "System.Text";
            enum Twice : u8 { A = 1; B = 1; C = 256; D; }
            message Empty {}
            message Fields { u8 car_park; u8 CAR_PARK; "é"; 0x1234; time("HH:mm:SS") t; text(2, chars = "z-a") r; digits(2) d [max = 100]; }
            message Bits { bits(u8) { uint(3) a; } bits(bcd(1)) { uint(8) b; } bits(bytes(2)) { uint(17) c; } }
            message Sums { u8 a; checksum sum(a) as digits(2); checksum crc(a) as u8; checksum xor(a) as u8(min = 1); }
            message Ranges { u8 a; u8 b; length u8 of b..a; count u8 of a; checksum xor(start..end) as u8; ETX; }
            message Repeats { repeated(3) Empty nothing; encoded hex { encoded hex { u8 a; } } }
            message Formulas { u8 a; u64be b; let c = 1 / a; let d = b * b; let e = pow10(a); require a; }
            message Point { digits(2) x; repeated(1..2) u8 y; }
            example point { Point { x: 100, y: [] } wire "1"; }
            """
        );

    private static SettingsTask Snapshot(string declarations) => Verify(Generated.From(declarations).Mistakes).UseDirectory("Snapshots");

    /// <summary>The page leaves out the header, except where the header is the point.</summary>
    private static SpecFile Whole(string example) =>
        example.Contains("package ", StringComparison.Ordinal) ? new("/specs/test.trame", example) : SpecFile.Of(example);

    [GeneratedRegex("TRM[0-9]{4}")]
    private static partial Regex Id();

    [GeneratedRegex("```trame\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
