using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Devices;

public class DeviceCatalogTests
{
    [Fact]
    public void Names_are_unique()
    {
        Assert.Distinct(DeviceCatalog.Faulty.Concat(DeviceCatalog.Sound).Select(device => device.Name));
        Assert.Distinct(DeviceCatalog.FaultySenders.Concat(DeviceCatalog.SoundSenders).Select(sender => sender.Name));
    }

    [Theory]
    [InlineData("comidx")]
    [InlineData("nfp99302")]
    [InlineData("lcr")]
    public async Task Every_fault_shows_on_the_wire(string spec)
    {
        object[][] probes = [.. Probes.For(spec)];
        List<string> hidden = [];
        foreach (TestDevice device in DeviceCatalog.Faulty.Where(device => device.Spec == spec))
        {
            if (!await ShowsAsync(device, probes))
            {
                hidden.Add(device.Name);
            }
        }

        Assert.True(hidden.Count == 0, "No probe reveals " + string.Join(", ", hidden));
    }

    [Fact]
    public async Task Slow_delivery_changes_when_bytes_come_but_not_which()
    {
        var slow = new Bench("lcr/SlowDelivery");

        string heard = await slow.SendAsync("ST\r");

        Assert.Equal(await new Bench("lcr/Default").SendAsync("ST\r"), heard);
        Assert.InRange(slow.Clock.Elapsed.TotalSeconds, heard.Length / 31.0, heard.Length / 20.0);
    }

    [Theory]
    [InlineData("comidx", "\u00053\u0002E\u000344", "\u000200000\u0003")]
    [InlineData("lcr", "\u0005MPA0\u0003\u0016", "\u00060")]
    public async Task A_device_still_answers_after_damaged_dialogues(string spec, string question, string answer)
    {
        var random = new Random(1);
        var bench = new Bench($"{spec}/Default");
        string[] steps = [.. Probes.For(spec).SelectMany(probe => probe.OfType<string>())];
        char Damaged(char character) => random.Next(12) == 0 ? (char)random.Next(256) : character;
        foreach (string step in random.GetItems(steps, 2_000))
        {
            await bench.SendAsync(string.Concat(step.Select(Damaged)));
        }

        // The first may be taken for the BCC of an unfinished message.
        await bench.SendAsync(question);
        Assert.Contains(answer, await bench.SendAsync(question), StringComparison.Ordinal);
    }

    private static async Task<bool> ShowsAsync(TestDevice device, object[][] probes)
    {
        foreach (object[] probe in probes)
        {
            if (await PlayAsync(device, probe) != await PlayAsync(device.Repaired, probe))
            {
                return true;
            }
        }

        return false;
    }

    private static async Task<string> PlayAsync(TestDevice device, object[] probe)
    {
        var bench = new Bench(device);
        List<string> heard = [];
        foreach (object step in probe)
        {
            Task<string> reply = step is double pause ? bench.SendAsync("", pause) : bench.SendAsync((string)step);
            heard.Add(await reply);
        }

        return string.Join('|', heard);
    }
}
