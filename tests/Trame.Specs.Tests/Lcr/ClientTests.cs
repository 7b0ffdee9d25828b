using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;
using Trame.Testing;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Lcr;

public class ClientTests
{
    private static readonly ValueList<Channel> Printed = [new(0, [0]), new(1, [2])];

    private static LcrClient Client(ScriptedDevice station, Identification user = null) =>
        LcrClient.For(new Nfp99302Line(station.Link).Station("MPA", Mode.Terminal), user);

    [Theory]
    [InlineData(IdentificationMode.Parameter, null, "CFV ID=SECRET 0=0 1=2<CR>")]
    [InlineData(IdentificationMode.Parameter, "DURAND", "CFV ID=DURAND/SECRET 0=0 1=2<CR>")]
    [InlineData(IdentificationMode.Datagram, null, "ID SECRET CFV 0=0 1=2<CR>")]
    [InlineData(IdentificationMode.Direct, "DURAND", "ID DURAND SECRET<CR>CFV 0=0 1=2<CR>")]
    public async Task Each_mode_of_identification_has_the_bytes_of_the_standard(
        IdentificationMode mode,
        string? identifier,
        string expected
    )
    {
        var station = new ScriptedDevice { Otherwise = heard => heard.StartsWith("ID", StringComparison.Ordinal) ? "!" : "CFV 0=0 1=2!" };

        Answer<Channels> answer = await Client(station, new(identifier, "SECRET", mode)).WriteChannelsAsync(Printed);

        Assert.Equal((expected, false, mode != IdentificationMode.Datagram), (station.Heard, answer.IsRefused, answer.HasValue));
    }

    [Fact]
    public async Task A_refused_identification_keeps_the_command_from_being_sent()
    {
        var station = new ScriptedDevice { Otherwise = _ => "?" };
        var user = new Identification(password: "WRONG", mode: IdentificationMode.Direct);

        Assert.Equal(Answer.Refused, await Client(station, user).InitializeAllAsync());
        Assert.Equal("ID WRONG<CR>", station.Heard);
    }

    [Fact]
    public async Task The_printed_status_decodes_as_it_stands()
    {
        var station = new ScriptedDevice
        {
            Otherwise = _ => "STATUS ADR=MPA COD= MMP13.A LOC= labo1111 VER=006 ALR=0 EVT=TRM:24/09/97 13:12:10!",
        };

        Status status = (await Client(station, new(password: "SECRET")).WriteStatusAsync(cod: "MMP13.A")).Value;

        Assert.Equal(
            ("ST ID=SECRET COD=MMP13.A<CR>", "MMP13.A", "labo1111", "TRM:24/09/97 13:12:10", null),
            (station.Heard, status["COD"], status["LOC"], status["EVT"], status["NST"])
        );
    }

    [Theory]
    [InlineData("a b")]
    [InlineData("a,COD=b")]
    public async Task A_parameter_cannot_hold_a_separator(string value) =>
        await Assert.ThrowsAsync<EncodeException>(() => Client(new()).WriteStatusAsync(loc: value));

    [Theory]
    [InlineData(Mode.Base, IdentificationMode.Direct)]
    [InlineData(Mode.Test, IdentificationMode.Datagram)]
    [InlineData(Mode.Terminal, IdentificationMode.Parameter)]
    public async Task Users_share_a_line_to_an_independent_station(Mode mode, IdentificationMode how)
    {
        var clock = new VirtualClock();
        IProcedure port = DeviceCatalog.Named("lcr/SmallBlocks").Create(clock).OpenPort();
        var line = new Nfp99302Line(new WatchedLink(new SimulatedLink(port, clock)));
        LcrClient With(string password) => LcrClient.For(line.Station("MPA", mode), new Identification(password: password, mode: how));
        LcrClient[] users = [With("SECRET"), With("MOTUS"), With("PASS")];

        await Task.WhenAll(users.Select((user, index) => Task.Run(() => user.WriteChannelsAsync([new(index, [index])]))));

        ChannelsByUser channels = (await users[2].ReadChannelsByUserAsync()).Value;
        Assert.Equal(["DURAND 0", "DUPONT 1", "TOTO 2"], channels.Users.Select(user => $"{user.User} {user.List.Single().Number}"));
        Assert.True((await users[1].WriteSensorPairsAsync([new(0, 3)])).IsRefused);
        Assert.Equal(3, (await users[1].ReadClockByUserAsync()).Value.Users.Count);
        Assert.Equal("TOTO", (await users[0].ReadByUserAsync(new ReadThresholdsRequest())).Value.Users[2].User);
        Assert.Contains(new("PROT", "T"), (await users[1].ReadPortsAsync()).Value.List.SelectMany(port => port.Settings));
    }

    [Fact]
    public async Task Passwords_stay_out_of_text_and_exceptions()
    {
        var user = new Identification("DURAND", "HUSH", IdentificationMode.Direct);
        var table = new WriteUsersRequest([new(1, "DURAND", "HUSH")]);
        object[] shown =
        [
            user,
            table,
            Question.Decode("CFV ID=DURAND/HUSH"u8),
            Datagram.Decode("ID HUSH CFID 1=A/HUSH"u8),
            await Client(new() { Otherwise = _ => "CFID 1=DURAND/HUSH 2=?/=HUSH!" }).ReadUsersAsync(),
            await Assert.ThrowsAsync<ExchangeException>(() => Client(new() { Otherwise = _ => "HUSH 1=DURAND/HUSH!" }).ReadUsersAsync()),
            await Assert.ThrowsAsync<ExchangeException>(() => Client(new(), user).ReadClockAsync()),
            await Assert.ThrowsAsync<EncodeException>(() => Client(new()).WriteUsersAsync([new(1, "DURAND", "HUSH HUSH")])),
            Assert.Throws<ArgumentException>(() => new Identification(password: "HUSH HUSH")),
        ];

        Assert.All(shown, each => Assert.DoesNotContain("HUSH", each.ToString(), StringComparison.Ordinal));
        Assert.Contains("DURAND", table.ToString(), StringComparison.Ordinal);
    }
}
