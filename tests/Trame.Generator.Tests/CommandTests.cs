using Trame.Commands;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>The typed client, the dispatcher and the rights check, used from C#.</summary>
public sealed class CommandTests
{
    internal const string Spec = """
        option custom_procedure = true;
        option title = "Test <lamp>";
        const retries = 3;
        const pause = 500ms;
        enum Model { FULL; LITE; }
        setting Model model = FULL;
        setting number address = 1 [max = 99];
        role owner;
        role guest;
        right LEVEL [scope = common, joker = true] { read: all; write: all; }
        right CODE [clause = "5"] { write: owner; }
        clause "6" = "Light in \"candelas\"";
        untested "Needs a dark room." [clause = "6"];

        message Level { digits(3) percent; }

        command Read words("LV") returns (Level) [effect = read, reads = LEVEL];
        /// Dims the lamp.
        command Dim words("LV", digits(1..3) percent [max = 100], optional "CODE=" text(4) code [secret = true, writes = CODE])
          returns (done = "OK", refused = "NO" | "ERR") [writes = LEVEL, unless = LITE, timeout = 2s];
        command Peak words("LV", "MAX") returns (Level, refused = "NO") [effect = read, lenient = true];
        command Reset("!") [effect = destructive];
        """;

    private static readonly Compiled Lamp = Generated
        .From(Spec)
        .Compile(
            """
            #nullable enable
            using System.Collections.Generic;
            using System.Threading;
            using System.Threading.Tasks;
            using Test;
            using Trame;
            using Trame.Commands;
            using Trame.Descriptors;

            sealed class User : ITestDevice, ICommandChannel
            {
                readonly List<string> log = [];
                int percent;

                public static async Task<List<string>> Talk()
                {
                    var lamp = new User();
                    var client = new TestClient(lamp);
                    lamp.log.Add($"{await client.DimAsync(40)}");
                    lamp.log.Add($"{await client.DimAsync(percent: 50, code: "0000")}");
                    lamp.log.Add($"{(await client.ReadAsync()).Percent}");
                    lamp.log.Add($"{(await client.PeakAsync()).IsRefused}");
                    await client.ResetAsync();
                    return lamp.log;
                }

                public static Task DimTooFar() => new TestClient(new User()).DimAsync(101);

                public static Reply? DispatchNoCommand() => TestDispatcher.Dispatch(new User(), "LV x"u8);

                public static AccessDecision[] Decide() =>
                [
                    TestRights.Check(TestRole.Guest, "LV 5"u8),
                    TestRights.Check(TestRole.Owner, "LV 5 CODE=1234"u8),
                    TestRights.Check(TestRole.Guest, "LV 5 CODE=1234"u8),
                    TestRights.Check(TestRole.Owner, TestRight.Code, Operation.Read),
                    TestRights.Check(TestRole.Owner, "?"u8),
                ];

                public static (int, double) Constants() => (TestProtocol.Retries, TestProtocol.Pause.TotalSeconds);

                public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken)
                {
                    Reply reply = TestDispatcher.Dispatch(this, request.Span)!.Value;
                    log.Add($"{command}: {request} -> {reply.Data}");
                    return Task.FromResult(reply);
                }

                public Level Read(ReadRequest request) => new(percent);

                public Answer Dim(DimRequest request)
                {
                    percent = request.Code is null ? request.Percent : percent;
                    return request.Code is null ? Answer.Done : Answer.Refused;
                }

                public Answer<Level> Peak(PeakRequest request) => Answer.Refused;

                public void Reset(ResetRequest request) => log.Add("reset");
            }
            """
        );

    [Fact]
    public async Task The_client_reaches_the_device_through_the_dispatcher() =>
        Assert.Equal(
            [
                "Dim: LV 40 -> OK",
                "Done",
                "Dim: LV 50 CODE=0000 -> NO",
                "Refused",
                "Read: LV -> 040",
                "40",
                "Peak: LV MAX -> NO",
                "True",
                "reset",
                "Reset: ! -> ",
            ],
            await Lamp.Call<Task<List<string>>>("Talk")
        );

    [Fact]
    public Task The_client_refuses_an_invalid_request() => Assert.ThrowsAsync<EncodeException>(() => Lamp.Call<Task>("DimTooFar"));

    [Fact]
    public void The_dispatcher_gives_nothing_for_what_is_no_command() => Assert.Null(Lamp.Call<Reply?>("DispatchNoCommand"));

    [Fact]
    public void A_request_needs_the_rights_of_its_command_and_of_its_parameters() =>
        Assert.Equal(
            ["yes", "yes", "Only owner may write CODE (clause 5).", "CODE has nothing to read (clause 5).", "The request is no command."],
            Lamp.Call<AccessDecision[]>("Decide").Select(decision => decision.IsAllowed ? "yes" : decision.Reason)
        );

    [Fact]
    public void Constants_are_usable_from_code() => Assert.Equal((3, 0.5), Lamp.Call<(int, double)>("Constants"));

    [Fact]
    public void The_descriptor_carries_the_options()
    {
        ProtocolDescriptor protocol = Lamp.Protocols.Single();
        Dictionary<string, CommandDescriptor> commands = protocol.Commands.ToDictionary(command => command.Name);

        Assert.Equal(("Test <lamp>", true), (protocol.Title, protocol.HasCustomProcedure));
        Assert.Equal(
            [("model", "FULL", null), ("address", "1", 99m)],
            protocol.Settings.Select(setting => (setting.Name, setting.Default, setting.Max))
        );
        Assert.Equal(new("6", "Light in \"candelas\""), protocol.ClauseTitles.Single());
        Assert.Equal(new("6", "Needs a dark room."), protocol.Untested.Single());
        Assert.Equal([(true, true), (false, false)], protocol.Rights.Select(right => (right.IsCommon, right.AllowsJoker)));
        Assert.Equal(
            (Effect.Write, TimeSpan.FromSeconds(2), "Dims the lamp."),
            (commands["Dim"].Effect, commands["Dim"].Timeout, commands["Dim"].Summary)
        );
        Assert.Equal(new("model", "LITE"), commands["Dim"].Unless.Single());
        Assert.Equal(
            (Effect.Read, true, Effect.Destructive),
            (commands["Peak"].Effect, commands["Peak"].IsLenient, commands["Reset"].Effect)
        );
    }
}
