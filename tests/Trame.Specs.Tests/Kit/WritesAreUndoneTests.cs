using Trame.Commands;
using Trame.Conformance;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

/// <summary>What <c>--allow writes</c> promises, on every device of the catalogue.</summary>
[Trait("Category", "Catalogue")]
public class WritesAreUndoneTests
{
    public static TheoryData<string> Sound => [.. DeviceCatalog.Sound.Concat(DeviceCatalog.Doubtful).Select(device => device.Name)];

    public static TheoryData<string> Faulty => [.. DeviceCatalog.Faulty.Select(device => device.Name)];

    [Theory]
    [MemberData(nameof(Sound))]
    public async Task A_sound_device_is_left_as_it_was_and_fails_no_case(string name)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();

        Report report = await bed.RunAsync(Effect.Write);

        DeviceState.AssertSame(before, bed.Device.Snapshot());
        Assert.DoesNotContain(bed.Device.Log, command => command.Harm == Harm.Destructive);
        Assert.All(report.LeftChanged, change => Assert.StartsWith("the port's identification", change, StringComparison.Ordinal));
        List<CaseResult> wrong = [.. report.Results.Where(result => result.Verdict is Verdict.Fail or Verdict.Error)];
        Assert.True(wrong.Count == 0, Bed.Explain(wrong));
    }

    [Theory]
    [MemberData(nameof(Faulty))]
    public async Task A_faulty_device_is_left_as_it_was_or_the_change_is_listed(string name)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();

        Report report = await bed.RunAsync(Effect.Write);

        Assert.DoesNotContain(bed.Device.Log, command => command.Harm == Harm.Destructive);
        foreach ((string item, _, _) in DeviceState.Differences(before, bed.Device.Snapshot()))
        {
            Assert.Contains(report.LeftChanged, change => change.Contains(WordFor(bed.Entry.Spec, item), StringComparison.Ordinal));
        }
    }

    /// <summary>What a report calls an item of a snapshot.</summary>
    private static string WordFor(string spec, string item) =>
        (spec, item.Split('.')[^1]) switch
        {
            (_, "shows") => "display",
            ("lcr" or "nfp99302", "clock") => "DT",
            (_, var name) => name,
        };
}
