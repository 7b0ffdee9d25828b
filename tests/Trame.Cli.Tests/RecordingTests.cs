namespace Trame.Cli.Tests;

public sealed class RecordingTests : ToolTest
{
    private const string Replay = "conform --only 3.4.8/weight --target replay:run.txt";

    [Fact]
    public async Task A_recording_replays_without_the_device_and_names_the_first_difference()
    {
        await using (var device = new ServedDevice("comidx/StationNine"))
        {
            (await RunAsync($"conform comidx {device} --only 3.4.8/weight {Patient} --record run.txt")).Exits(0);
        }

        string recorded = Read("run.txt");
        (await RunAsync($"{Replay} --report report.json")).Exits(0);
        Assert.Equal(["pass"], Verdicts());

        (await RunAsync($"{Replay} --record run.txt")).Exits(2);
        Assert.Equal(recorded, Read("run.txt"));

        Write("run.txt", recorded.Replace("<STX>P<ETX>51", "<STX>p<ETX>71"));
        Assert.Contains("<STX>p<ETX>71", (await RunAsync(Replay)).Exits(1).Output);
    }

    [Fact]
    public async Task A_recording_that_is_missing_or_is_none_is_named()
    {
        Assert.Contains("run.txt", (await RunAsync(Replay)).Exits(3).Errors);

        Write("run.txt", "Dear Sir,\n");
        Assert.Contains("run.txt", (await RunAsync(Replay)).Exits(1).Errors);
    }
}
