using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Devices;

public class StationExampleTests
{
    [Fact]
    public Task Each_outcome_has_its_form_in_each_mode() =>
        new Bench("nfp99302/Default").ExpectAsync(
            ("\u0005MPA0DATE\u00034", "\u0002MPA015/01/24 08:00:00\u0003Z"),
            ("-MPA0DT\r", "-MPA015/01/24 08:00:00!"),
            ("DT\r", "15/01/24 08:00:00!"),
            ("\u0005MPA0\u0003\u0016", "\u00060"),
            ("-MPA0\r", "!0"),
            ("\r", "!"),
            (Bench.Summed("\u0005MPA0VA ID=*\u0003"), "\u00150"),
            ("-MPA0VA ID=*\r", "?0"),
            ("VA ID=*\r", "?"),
            ("\u0005MPA0DATE\u00035", ""),
            ("-MPB0DT\r", ""),
            ("-M000DT\r", ""),
            ("NOSUCH\r", "")
        );

    [Fact]
    public async Task Blocks_wrap_and_add_up_to_the_terminal_answer()
    {
        var bench = new Bench("nfp99302/SmallBlocks");
        string whole = await bench.SendAsync("ST ID=*\r");
        string[] pieces = [.. whole[..^1].Chunk(24).Select(piece => new string(piece))];
        Assert.True(pieces.Length > 20);

        for (int index = 0; index < pieces.Length; index++)
        {
            char end = index == pieces.Length - 1 ? '\u0003' : '\u0017';
            string block = Bench.Summed($"\u0002MPA{index % 10}{pieces[index]}{end}");
            string request = index == 0 ? Bench.Summed("\u0005MPA0ST ID=*\u0003") : $"\u0006{(index - 1) % 10}";
            await bench.ExpectAsync((request, block), ($"\u0015{index % 10}", block), (request, block));
        }
    }

    [Fact]
    public Task The_identification_examples_are_played() =>
        new Bench("lcr/Default").ExpectAsync(
            ("ID DURAND SECRET\r", "!"),
            ("DT 18/03/96 17:22:14\r", "18/03/96 17:22:14!"),
            ("ID SECRET\r", "!"),
            ("CFV 0=0 1=2\r", "CFV 0=0 1=2!"),
            ("CFV ID=SECRET 0=0 1=2\r", "CFV 0=0 1=2!"),
            ("ID DURAND CFV 0=2 1=0\r", "?"),
            ("ID SECRET CFV 0=0 1=2\r", "!"),
            ("CFV ID=DURAND\r", "CFV 0=0 1=2!"),
            ("CFV ID=MOTUS 0=1 1=0 2=2 3=0/2\r", "CFV 0=1 1=0 2=2 3=0/2!"),
            ("CFV\r", "CFV 0=0 1=2!"),
            ("CFV ID=*\r", "CFV ID=DURAND 0=0 1=2\n\rCFV ID=DUPONT 0=1 1=0 2=2 3=0/2\n\rCFV ID=TOTO!")
        );

    [Fact]
    public async Task The_reserved_command_examples_are_played()
    {
        var bench = new Bench("lcr/Default");
        await bench.ExpectAsync(
            ("ID SECRET\r", "!"),
            ("CFAC 0/2 2/3\r", "CFAC 0/2 2/3!"),
            ("CFAC ID=MOTUS 0/3 3/2\r", "?"),
            ("CFAC ID=*\r", "CFAC ID=DURAND 0/2 2/3\n\rCFAC ID=DUPONT 0/2 2/3\n\rCFAC ID=TOTO 0/2 2/3!"),
            ("CFLD ID=SECRET 0=150 1=148 2=147 3=146\r", "CFLD 0=150 1=148 2=147 3=146!"),
            ("ID PASS\r", "!"),
            ("ST COD=MMP13.A\r", "?"),
            ("ID SECRET SETU BD1=1200 BD2=9600 BD3=19200\r", "!"),
            (
                "SETU ID=TOTO\r",
                "SETU 1 PROT=T XMT=C0 BD=1200 PA=P ST=1 LG=7 PR=O TAL=0\n\r"
                    + "SETU 2 PROT=T XMT=C0 BD=9600 PA=P ST=1 LG=7 PR=O TAL=0\n\rSETU 3 PROT=T XMT=C0 BD=19200 PA=P ST=1 LG=7 PR=O TAL=0!"
            )
        );

        Assert.StartsWith(
            "STATUS ADR=MPA COD= MMP13.A LOC=labo1111 VER=",
            await bench.SendAsync("ST ID=SECRET COD=MMP13.A\r"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "\n\rSTATUS ID=TOTO ADR=MPA COD= MMP13.A LOC=labo3333 VER=",
            await bench.SendAsync("ST ID=*\r"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public Task The_switch_hides_all_but_user_one() =>
        new Bench("lcr/SwitchOff").ExpectAsync(("CFID 1=A/B\r", "?"), ("ID MOTUS\r", "?"), ("CFAC ID=*\r", "CFAC ID=DURAND 0/1!"));

    [Fact]
    public Task A_write_needs_a_bare_id_where_there_is_no_password() =>
        new Bench("lcr/NoPassword").ExpectAsync(
            ("CFV 0=5\r", "?"),
            ("CFV ID 0=6\r", "CFV 0=6!"),
            ("ID CFV 0=7\r", "!"),
            ("ID\r", "!"),
            ("CFV 0=8\r", "CFV 0=8!")
        );

    [Fact]
    public async Task Writes_that_are_undone_leave_the_snapshot_as_it_was()
    {
        var bench = new Bench("lcr/Default");
        string before = bench.Device.Snapshot();

        await bench.SendAsync("ID SECRET\rSETU BD2=300\rST LOC=X\rINIT ID=MOTUS\r");
        Assert.NotEqual(before, bench.Device.Snapshot());
        Assert.Equal(
            [new ExecutedCommand("ID", Harm.None), new("SETU BD2=300", Harm.Destructive), new("ST LOC=X", Harm.Write)],
            bench.Device.Log
        );

        await bench.SendAsync("SETU BD2=4800\rST LOC=labo1111\r");
        Assert.Equal(before, bench.Device.Snapshot());
    }
}
