using System.Text;
using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;
using Trame.Specs.Tests.Kit;
using Trame.Testing;

namespace Trame.Specs.Tests.Lcr;

/// <summary>The commands of NF P 99-344, as stations in the field write them.</summary>
public class FieldFormTests
{
    [Theory]
    [InlineData("MB", Effect.Read)]
    [InlineData("Mm", Effect.Read)]
    [InlineData("AI Q=1", Effect.Read)]
    [InlineData("ID DUPONT MH 2 KC", Effect.Read)]
    [InlineData("ST V0 ID=DUPONT", Effect.Read)]
    [InlineData("ST V12 K=1", Effect.Write)]
    [InlineData("CFAL Y EDF=1 & GAR>3", Effect.Write)]
    [InlineData("FIN", Effect.Write)]
    [InlineData("CFV 0=x", Effect.Write)]
    [InlineData("CFV ID=SECRET Z", Effect.Destructive)]
    [InlineData("CFA S", Effect.Destructive)]
    [InlineData("cfs z", Effect.Destructive)]
    [InlineData("ID SECRET ST AL Z", Effect.Destructive)]
    [InlineData("CFID S", Effect.Destructive)]
    [InlineData("INIT ZT MB", Effect.Destructive)]
    public void The_gate_knows_what_each_does(string question, Effect effect) =>
        Assert.Equal(effect, BuiltInProtocols.Lcr.EffectOf(ByteString.FromText(question)));

    [Theory]
    [InlineData("MB LC", true)]
    [InlineData("AH", true)]
    [InlineData("ST V0", true)]
    [InlineData("ST V0 K=1", true)]
    [InlineData("CFV Z", true)]
    [InlineData("FIN", true)]
    [InlineData("CFAC Z", false)]
    [InlineData("SETU S", false)]
    [InlineData("ST COD=A V0", false)]
    public void The_rights_check_knows_them(string request, bool isAllowed) =>
        Assert.Equal(isAllowed, LcrRights.Check(LcrRole.OtherUser, Encoding.ASCII.GetBytes(request)).IsAllowed);

    [Fact]
    public async Task The_client_writes_them()
    {
        var station = new ScriptedDevice { Otherwise = _ => "!" };
        LcrClient client = LcrClient.For(new Nfp99302Line(station.Link).Station("MPA", Mode.Terminal), new(password: "MOTUS"));

        await client.ReadCompactByPeriodAsync(CompactPeriod.SixMinutes, [new("LC")]);
        await client.WriteChannelLabelAsync(new(0), [new("K", "1")]);
        await client.EndIdentificationAsync();

        Assert.Equal("MB ID=MOTUS LC<CR>ST V0 ID=MOTUS K=1<CR>FIN<CR>", station.Heard);
    }

    [Fact]
    public Task The_simulator_takes_them()
    {
        var clock = new VirtualClock();
        (string Question, string Reply)[] dialogue =
        [
            ("MB", "MB!"),
            ("ID DUPONT AI Q=1", "AI!"),
            ("MB ID=*", "?"),
            ("ST V0 K=1", "?"),
            ("ID MOTUS", "!"),
            ("ST V0 K=1", "ST V0 K=1!"),
            ("ST V1", "ST V1!"),
            ("CFAL Y EDF=1 & GAR>3", "CFAL Y EDF=1 & GAR>3!"),
            ("CFAL Z", "CFAL!"),
            ("ST AL S", "ST AL ACT=N NEUT=400 REP=2 SEQ=B PORT=3!"),
            ("CFV 0=1", "CFV 0=1!"),
            ("CFV Z", "CFV!"),
            ("CFAC Z", "?"),
            ("FIN", "!"),
            ("ST V0", "ST V0!"),
            ("SET", "SET ECHO=N CR=N LPL=0 MTEL=N!"),
            ("CFID 1=A", "CFID 1=A!"),
            ("CFID S", "CFID 1=DURAND/SECRET 2=DUPONT/MOTUS 3=TOTO/PASS!"),
        ];
        var port = new Wire(Bed.SuiteOf("lcr").CreateSimulator(clock).OpenPort(), clock);
        return port.ExpectAsync([.. dialogue.Select(step => (step.Question + "<CR>", step.Reply))]);
    }

    [Fact]
    public void A_device_written_before_them_still_compiles()
    {
        string[] added = ["ReadCompactByPeriod", "ReadChannelLabel", "ResetChannels", "ResetUsers", "EndIdentification"];

        Assert.All(added, name => Assert.False(typeof(ILcrDevice).GetMethod(name).IsAbstract));
    }
}
