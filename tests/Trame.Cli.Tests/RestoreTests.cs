using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

/// <summary>However a run is stopped after a change, the old value is put back or is on disk.</summary>
public sealed class RestoreTests : ToolTest, IAsyncLifetime
{
    private const string Spec = """
        syntax = "trame1";
        package dial;
        frame Value { "V"; digits(3) value; CR; }
        command Status("?" CR) returns (Value) [effect = read];
        command SetValue("S", digits(3) value, CR) returns (done = "OK" CR);
        scenario change [effect = write] {
          ask Status;
          expect Value as before;
          restore "the value" { ask SetValue { value: before.value }; expect done; }
          ask SetValue { value: 777 };
          expect done;
          wait 60s;
        }
        """;

    private ILinkListener Listener { get; } = Wire.Listen();

    private string Run => $"conform dial.trame --target {Listener.Address} --allow writes --only /change {Patient} --report report.json";

    private string[] Journals => Directory.GetFiles(PathOf(""), "trame-journal-*.txt");

    public Task InitializeAsync() => File.WriteAllTextAsync(PathOf("dial.trame"), Spec);

    public Task DisposeAsync() => Listener.DisposeAsync().AsTask();

    [LinuxTheory]
    [InlineData(Signal.HangUp)]
    [InlineData(Signal.Quit)]
    [InlineData(Signal.Terminate)]
    public async Task A_signal_costs_neither_the_restore_nor_the_report(Signal signal)
    {
        ToolProcess tool = Start(Run);
        await using ILink device = await TakeTheChangeAsync();

        tool.Send(signal);

        await AssertRestoresAsync(tool, device);
    }

    [LinuxFact]
    public async Task Nor_does_a_console_that_is_gone()
    {
        var console = new PseudoTerminal();
        ToolProcess tool = Start(Run, console.Path, printsOnTerminal: true);
        await using ILink device = await TakeTheChangeAsync();

        await console.DisposeAsync();
        tool.Send(Signal.HangUp);
        tool.Send(Signal.HangUp);

        await AssertRestoresAsync(tool, device);
    }

    [LinuxFact]
    public async Task A_kill_leaves_the_old_value_in_the_journal_whose_path_was_printed()
    {
        ToolProcess tool = Start(Run);
        await using ILink device = await TakeTheChangeAsync();

        tool.Send(Signal.Kill);

        Assert.Contains(Path.GetFileName(Journals.Single()), $"{await tool.EndAsync()}");
        Assert.EndsWith("restore the value\n  before = { value: 123 }\n", Read(Journals.Single()));
    }

    private async Task<ILink> TakeTheChangeAsync()
    {
        ILink device = await Listener.AcceptSoonAsync();
        await device.HearAsync("?\r");
        await device.SayAsync("V123\r");
        await device.HearAsync("S777\r");
        await device.SayAsync("OK\r");
        return device;
    }

    private async Task AssertRestoresAsync(ToolProcess tool, ILink device)
    {
        await device.HearAsync("S123\r");
        await device.SayAsync("OK\r");

        (await tool.EndAsync()).Exits(3);
        Assert.Equal(["error"], Verdicts());
        Assert.Empty(Journals);
    }
}
