using Trame.Devices;
using Trame.Specs.Lcr;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Lcr;

public class StationTests
{
    private const string NewLine = "<LF><CR>";

    private readonly VirtualClock _clock = new();
    private readonly SimulatedStation _station;

    public StationTests() => _station = (SimulatedStation)Bed.SuiteOf("lcr").CreateSimulator(_clock);

    [Fact]
    public Task The_exchanges_of_6_2_3() =>
        ExpectAsync(
            ("CFID 1=DURAND/SECRET 2=DUPONT/MOTUS 3=TOTO/PASS", "CFID 1=DURAND/SECRET 2=DUPONT/MOTUS 3=TOTO/PASS!"),
            ("ID DURAND SECRET", "!"),
            ("DT 18/03/96 17:22:14", "18/03/96 17:22:14!"),
            ("ID SECRET", "!"),
            ("CFV 0=0 1=2", "CFV 0=0 1=2!"),
            ("CFV ID=SECRET 0=0 1=2", "CFV 0=0 1=2!"),
            ("ID DURAND CFV 0=2 1=0", "?"),
            ("ID SECRET CFV 0=0 1=2", "!"),
            ("CFV ID=DURAND", "CFV 0=0 1=2!"),
            ("CFV ID=MOTUS 0=1 1=0 2=2 3=0/2", "CFV 0=1 1=0 2=2 3=0/2!"),
            ("CFV", "CFV 0=0 1=2!"),
            ("CFV ID=*", $"CFV ID=DURAND 0=0 1=2{NewLine}CFV ID=DUPONT 0=1 1=0 2=2 3=0/2{NewLine}CFV ID=TOTO!")
        );

    [Fact]
    public async Task The_exchanges_of_6_7_2_1()
    {
        static string Port(int number, int speed) => $"SETU {number} PROT=T XMT=C0 BD={speed} PA=P ST=1 LG=7 PR=O TAL=0";

        await ExpectAsync(
            ("ID SECRET", "!"),
            ("CFAC 0/2 2/3", "CFAC 0/2 2/3!"),
            ("CFAC ID=MOTUS 0/3 3/2", "?"),
            ("CFAC ID=*", $"CFAC ID=DURAND 0/2 2/3{NewLine}CFAC ID=DUPONT 0/2 2/3{NewLine}CFAC ID=TOTO 0/2 2/3!"),
            ("CFLD ID=SECRET 0=150 1=148 2=147 3=146", "CFLD 0=150 1=148 2=147 3=146!"),
            ("ID PASS", "!"),
            ("ST COD=MMP13.A", "?"),
            ("ID SECRET SETU BD1=1200 BD2=9600 BD3=19200", "!"),
            ("SETU ID=TOTO", $"{Port(1, 1200)}{NewLine}{Port(2, 9600)}{NewLine}{Port(3, 19200)}!")
        );
        Assert.StartsWith(
            "STATUS ADR=MPA COD=MMP13.A LOC=",
            await NewPort().SendAsync("ST ID=SECRET COD=MMP13.A<CR>"),
            StringComparison.Ordinal
        );
        Assert.Matches(
            $"^STATUS ID=DURAND ADR=MPA COD=MMP13.A .*{NewLine}STATUS ID=DUPONT .*{NewLine}STATUS ID=TOTO .*EVT=TRM:.{{17}}!$",
            await NewPort().SendAsync("ST ID=*<CR>")
        );
    }

    [Fact]
    public Task What_does_not_parse_gets_silence_and_what_cannot_be_taken_a_refusal() =>
        ExpectAsync(
            ("CFV ID=SECRET 0=x", ""),
            ("DT ID=SECRET yesterday", ""),
            ("HELLO", ""),
            ("DT ID=SECRET 30/02/96 12:00:00", "?"),
            ("CFID 1=DURAND/SECRET 2=DUPONT/DURAND", "?"),
            ("CFID 1=DURAND/MUCHTOOLONG", "?"),
            ("SETU ID=SECRET BD1=1200 BD9=1200", "?"),
            ("VA ID=*", "?"),
            ("CFV ID=* 0=0", "?"),
            ("CFV ID=DURAND/MOTUS", "?"),
            ("CFV,ID=SECRET,R=N,0=1", "!"),
            ("", "!")
        );

    [Fact]
    public Task Resets_keep_what_is_common() =>
        ExpectAsync(
            ("ID SECRET CFAC 0/1", "!"),
            ("ID SECRET CFS X=1", "!"),
            ("ID MOTUS CFS Y=2", "!"),
            ("CF* ID=SECRET Z", "!"),
            ("INIT ID=SECRET", "!"),
            ("CFS ID=*", $"CFS ID=DURAND{NewLine}CFS ID=DUPONT Y=2{NewLine}CFS ID=TOTO!"),
            ("INIT ZT ID=SECRET", "!"),
            ("CFS ID=DUPONT", "CFS!"),
            ("CFAC", "CFAC 0/1!")
        );

    [Fact]
    public async Task A_direct_identification_holds_for_its_own_port_and_for_its_lifetime()
    {
        _station.IdentificationLifetime = TimeSpan.FromSeconds(30);
        Wire one = NewPort();
        Wire another = NewPort();

        await one.ExpectAsync(("ID MOTUS<CR>", "!"), ("CFV 0=1<CR>", "CFV 0=1!"));
        await another.ExpectAsync(("CFV 0=2<CR>", "?"), ("CFV ID=DUPONT<CR>", "CFV 0=1!"));
        _clock.Advance(TimeSpan.FromSeconds(30));
        await one.ExpectAsync(("CFV 0=2<CR>", "?"));
    }

    [Fact]
    public Task Each_user_has_a_clock_that_runs() =>
        ExpectAsync(
            ("ID MOTUS DT 31/12/69 23:59:59", "!"),
            ("", "!"),
            ("DT ID=*", $"DT ID=DURAND 15/01/24 08:00:01{NewLine}DT ID=DUPONT 01/01/70 00:00:00{NewLine}DT ID=TOTO 15/01/24 08:00:01!")
        );

    [Fact]
    public Task With_the_switch_off_only_user_1_is_there()
    {
        _station.Switch = Switch.Off;
        return ExpectAsync(("CFID", "?"), ("CFID 1=A/B", "?"), ("ID MOTUS", "?"), ("CFV ID=*", "CFV ID=DURAND!"));
    }

    [Fact]
    public Task Without_a_password_a_write_still_needs_a_bare_ID() =>
        ExpectAsync(
            ("CFID 1=A", "CFID 1=A!"),
            ("CFV 0=1", "?"),
            ("CFV ID 0=1", "CFV 0=1!"),
            ("ID CFV 0=2", "!"),
            ("ID A", "!"),
            ("CFV 0=3", "CFV 0=3!")
        );

    [Fact]
    public async Task No_question_makes_the_station_throw()
    {
        const string Vocabulary =
            "ID ID= ID=* ID=SECRET ID=/ R=N R=x ST AL V V0 MB FIN S Z LCOM INIT ZT CF* CFS CFV SETU DT CFID SECRET MOTUS A X = "
            + "0=1 1=A/B 0/2 COD= LOC=a=b LOC=ID=x BD1= PA=! 18/03/96 17:22:14 * , ? ID=MOTUS";
        string[] words = Vocabulary.Split(' ');
        var random = new Random(7);
        Wire port = NewPort();
        for (int question = 0; question < 20_000; question++)
        {
            await port.SendAsync(string.Join(' ', random.GetItems(words, random.Next(6))) + "<CR>");
        }

        await port.ExpectAsync(("<CR>", "!"));
    }

    private Wire NewPort() => new(_station.OpenPort(), _clock);

    private Task ExpectAsync(params (string Question, string Reply)[] dialogue) =>
        NewPort().ExpectAsync([.. dialogue.Select(step => (step.Question + "<CR>", step.Reply))]);
}
