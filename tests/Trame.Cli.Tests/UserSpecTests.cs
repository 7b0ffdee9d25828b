using System.Text;

namespace Trame.Cli.Tests;

public sealed class UserSpecTests : ToolTest
{
    private const string Header = "syntax = \"trame1\";\npackage probe;\n";
    private const string Probe = Header + "// Température\nframe Reading { \"T\"; digits(3, scale = 1) degrees; CR; }\n";

    [Fact]
    public async Task Check_prints_each_mistake_with_its_line_and_a_caret()
    {
        Write("probe.trame", Header + "frame Reading {\n\tdigts(2) probe;\n  Unit unit;\n  CR;\n}\n");

        string[] lines = (await RunAsync("check probe.trame")).Exits(1).Lines;

        Assert.Matches(@"^probe\.trame\(4,2\): error TRM\d{4}: .*Did you mean 'digits'\?", lines[0]);
        Assert.Equal(["     digts(2) probe;", "     ^~~~~"], lines[1..3]);
        Assert.StartsWith("probe.trame(5,3): error TRM", lines[3]);
        Assert.Contains("probe.trame(4,2)", (await RunAsync("decode probe.trame")).Exits(1).Errors);
    }

    [Fact]
    public async Task Check_runs_the_examples_of_each_file()
    {
        Write("good.trame", Probe.ReplaceLineEndings("\r\n").Replace("\"T\"", "\u201CT\u201D"), Encoding.Unicode);
        Write("bad.trame", Probe + "example warm {\n  Reading { degrees: 21.5 }\n  wire \"T216\" CR;\n}\n");

        string[] lines = (await RunAsync("check good.trame bad.trame")).Exits(1).Lines;

        Assert.Equal("good.trame: no mistake", lines[0]);
        Assert.StartsWith("bad.trame(7,3): error TRM0019: The example 'warm' does not hold", lines[1]);
    }

    [Fact]
    public async Task The_bundled_compiler_serves_where_there_is_no_sdk()
    {
        Write("probe.trame", Probe, Encoding.Latin1);
        Variables["TRAME_COMPILER"] = "bundled";

        Assert.Equal(["0: Reading { degrees: 19.4 }"], (await RunAsync("decode probe.trame", "T194\r")).Exits(0).Lines);
    }

    [Fact]
    public async Task Decode_finds_the_frame_after_a_bare_reply_and_none_in_a_bad_line()
    {
        const string Declarations = """
            frame Weight { decimal(1..8) kg; CR; }
            frame Prompt [from = device] { ">"; }
            command Tare("T" CR) returns (done = ACK);
            """;
        Write("probe.trame", Header + Declarations);

        string[] lines = (await RunAsync("decode probe.trame", "T\r\u000614\rERR LOAD>500\r")).Exits(1).Lines;

        Assert.Equal(["3: Weight { kg: 14 }"], lines.Where(line => line.Contains("Weight {") || line.Contains("Prompt")));
    }

    [Fact]
    public async Task A_control_character_in_a_clause_reaches_the_terminal_as_text()
    {
        Write("probe.trame", Header + "frame Reading [clause = \"2\\x1B[2J\"] { \"T\"; digits(3) degrees; CR; }\n");

        ToolResult result = (await RunAsync("conform probe.trame --verbose")).Exits(0);

        Assert.Contains("2<ESC>[2J", result.Output);
        Assert.DoesNotContain('\u001B', $"{result}");
    }

    [Fact]
    public async Task The_samples_pass_their_own_cases()
    {
        string[] samples = ["nmea0183", "modbus_ascii", "modbus_rtu", "tic", "toledo", "mqtt", "dnp3", "scpi"];

        (await RunAsync($"conform {string.Join(' ', samples.Select(Sample))} --report report.json")).Exits(0);

        Assert.Equal(samples, Cases().Where(each => (string)each["verdict"] == "pass").Select(each => (string)each["spec"]).Distinct());
    }

    [Theory]
    [InlineData("nmea0183", "", "$GAVTG,271.4,T,,M,10.0,N,18.52,K*4E\r\n", ":18.52")]
    [InlineData("modbus_ascii", "--as Response", ":01030400E6C350FF\r\n", "\"values\":[230,50000]")]
    [InlineData("modbus_rtu", "--as Request", "\u0001\u0003\0(\0\u0002D\u0003", "\"address\":40,\"quantity\":2")]
    [InlineData("tic", "", "\u0002\nBASE 004518260 %\r\u0003", "\"number\":4518260")]
    [InlineData("toledo", "", "\u0002+1 001275000150\r ", "\"weight\":127.5")]
    public async Task A_sample_gives_typed_values_and_rejects_a_damaged_frame(string sample, string options, string frame, string value)
    {
        char[] damaged = [.. frame];
        damaged[^6] ^= '\u0001';

        ToolResult result = (await RunAsync($"decode {Sample(sample)} --json {options}", frame + new string(damaged))).Exits(1);

        Assert.Contains(value, result.Lines[0]);
        Assert.Equal(frame.Length, (int)result.Json[1]["offset"]);
        Assert.All(result.Json[1..], line => Assert.NotNull(line["error"]));
    }
}
