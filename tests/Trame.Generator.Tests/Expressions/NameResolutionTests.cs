using Trame.Conformance;
using Trame.Generator.Tests.Harness;
using Trame.Testing;

namespace Trame.Generator.Tests.Expressions;

/// <summary>A name means what its place calls for. Each scenario must pass the sound device and fail the faulty one.</summary>
public sealed class NameResolutionTests
{
    private const string SoundReply = "R<ACK>tF<ACK><ACK>00199603181723<CR>";
    private const string FaultyReply = "R<NAK>rL<NAK><NAK>07199603181722<CR>";

    private const string Protocol = """
        const limit = 9;
        const yes = 0x06;
        enum Status : char { ACK = ACK; NAK = NAK; }
        enum Mode : char { timeout = 't'; Reply = 'r'; }
        enum Speed : char { FAST = 'F'; limit = 'L'; }
        enum Code : digits(2) { FINE = 0; JAMMED = 7; }
        setting Status wanted = NAK;
        frame Reply { "R"; Status status; Mode mode; Speed speed; u8 raw; bytes(1) data; Code code; datetime("yyyyMMddHHmm") at; CR; }
        command Poll("P" CR) returns (Reply) [effect = read];
        routine has_status(reply, status) { return reply.status == status; }
        routine status_of_reply() { expect Reply as reply; return reply.status; }
        """;

    private static readonly string[] Bodies =
    [
        "expect Reply { status: ACK };",
        "expect Reply as r; check r.status != NAK, \"no NAK\";",
        "expect Reply as r; check ACK == r.status, \"ACK\";",
        "expect Reply as r; check contains([ACK], r.status), \"ACK\";",
        "expect Reply as r; let bad = NAK; check r.status != bad, \"no NAK\";",
        "expect Reply as r; for bad in [NAK] { check r.status != bad, \"no NAK\"; }",
        "expect Reply as r; check !has_status(r, NAK), \"no NAK\";",
        "check status_of_reply() != NAK, \"no NAK\";",
        "let good = ACK; expect Reply { status: good };",
        "expect Reply as r; check [r.status] != [NAK], \"no NAK\";",
        "use wanted = ACK; expect Reply { status: wanted };",
        "let good = ACK; use wanted = good; expect Reply { status: wanted };",
        "expect Reply as r; check r.status != wanted, \"not the default\";",
        "expect Reply as r; check r.mode != Reply, \"a member that is named like a type\";",
        "expect Reply { mode: timeout };",
        "expect Reply as r; check r.raw != NAK, \"a number that is no NAK\";",
        "expect Reply { raw: ACK };",
        "expect Reply as r; check r.data != 0x15, \"a byte that is no NAK\";",
        "expect Reply { data: yes };",
        "expect Reply as r; check r.code != 7, \"not jammed\";",
        "expect Reply as r; check \"1996-03-18 17:22:00\" != r.at, \"another time\";",
        "expect Reply as r; check r.speed != \"L\", \"a member by its bytes\";",
        "expect Reply as r; check r.raw < NAK - 1, \"a control character in a sum\";",
        "expect Reply as r; check r.speed != limit, \"a member that is named like a constant\";",
    ];

    private static readonly Lazy<ConformanceSuite> Suite = new(() =>
    {
        IEnumerable<string> scenarios = Bodies.Select((steps, index) => $"scenario s{index} [effect = read] {{ ask Poll; {steps} }}\n");
        return new ConformanceSuite(Generated.From(Protocol + string.Concat(scenarios)).Compile().Protocols[0]);
    });

    public static TheoryData<string> Steps => [.. Bodies];

    [Theory]
    [MemberData(nameof(Steps))]
    public async Task It_passes_the_sound_device_and_fails_the_faulty_one(string steps)
    {
        string id = $"test/s{Array.IndexOf(Bodies, steps)}";

        CaseResult sound = await RunAsync(Suite.Value, id, new ScriptedDevice { Otherwise = _ => SoundReply });
        CaseResult faulty = await RunAsync(Suite.Value, id, new ScriptedDevice { Otherwise = _ => FaultyReply });

        Assert.True(sound.Verdict == Verdict.Pass, sound.Transcript);
        Assert.True(faulty.Verdict == Verdict.Fail, faulty.Transcript);
    }

    [Theory]
    [InlineData("send wake;", "> U")]
    [InlineData("send Packet { data: 0x55, status: NAK };", "> U<NAK>;")]
    [InlineData("let status = NAK; send Packet { data: wake, status: status };", "> U<NAK>;")]
    [InlineData("send Note { digits: sixteen };", "> 16;")]
    [InlineData("send text(number(sixteen));", "> 16")]
    [InlineData("send Swapped { swap: \"\\x15\" };", "> <NAK>!")]
    public async Task A_hex_number_is_a_byte_where_bytes_are_due(string steps, string sent)
    {
        string spec = $$"""
            const wake = 0x55;
            const sixteen = 0x10;
            enum Swap : char { NAK = 'N'; REJECT = NAK; }
            frame Swapped [from = host] { Swap swap; "!"; }
            frame Note [from = host] { text(2) digits; ";"; }
            enum Status : char { ACK = ACK; NAK = NAK; }
            frame Packet [from = host] { bytes(1) data; Status status; ";"; }
            command Poll("P" CR) returns (done = ACK) [effect = read];
            scenario s [effect = read] { {{steps}} }
            """;
        var suite = new ConformanceSuite(Generated.From(spec).Compile().Protocols[0]);

        CaseResult result = await RunAsync(suite, "test/s", new ScriptedDevice().On("P<CR>", "<ACK>"));

        Assert.Contains(sent, result.Dialogue.Select(line => line.ToString()));
    }

    [Theory]
    [InlineData("if number(r.data) > 100 { fail \"at most 100\"; }", Verdict.Inconclusive)]
    [InlineData("check !(number(r.data) < 0), \"not negative\";", Verdict.Inconclusive)]
    [InlineData("check number(r.data) == number(r.data) + 1, \"one more\";", Verdict.Inconclusive)]
    [InlineData("check number(r.data) <= 100, \"at most 100\";", Verdict.Fail)]
    [InlineData("check size(split(capture(r.data, \"x\"), \",\")) == 1, \"an item\";", Verdict.Fail)]
    [InlineData("check !has(number(r.data)) || number(r.data) <= 100, \"no number, or at most 100\";", Verdict.Pass)]
    public async Task A_case_that_reckons_with_none_does_not_pass(string steps, Verdict verdict)
    {
        string spec = $"{Protocol} scenario s [effect = read] {{ ask Poll; expect Reply as r; {steps} }}";
        var suite = new ConformanceSuite(Generated.From(spec).Compile().Protocols[0]);

        CaseResult result = await RunAsync(suite, "test/s", new ScriptedDevice { Otherwise = _ => SoundReply });

        Assert.True(result.Verdict == verdict, result.Transcript);
    }

    private static Task<CaseResult> RunAsync(ConformanceSuite suite, string id, ScriptedDevice device) =>
        suite.RunAsync(id, RunTarget.Device(device.Link, "scripted"));
}
