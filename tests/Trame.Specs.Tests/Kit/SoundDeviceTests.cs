using Trame.Commands;
using Trame.Conformance;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

[Trait("Category", "Catalogue")]
public class SoundDeviceTests
{
    public static TheoryData<string> Sound => [.. DeviceCatalog.Sound.Concat(DeviceCatalog.Doubtful).Select(device => device.Name)];

    [Theory]
    [MemberData(nameof(Sound))]
    public Task A_sound_or_doubtful_device_fails_no_case(string name) => AssertFailsNoCaseAsync(new(name));

    [Theory]
    [MemberData(nameof(Sound))]
    public Task It_fails_none_at_300_baud(string name) => AssertFailsNoCaseAsync(new(name, baud: 300));

    private static async Task AssertFailsNoCaseAsync(Bed bed)
    {
        Report report = await bed.RunAsync(Effect.Destructive);

        List<CaseResult> wrong = [.. report.Results.Where(result => result.Verdict is Verdict.Fail or Verdict.Error)];
        Assert.True(wrong.Count == 0, $"{wrong.Count} cases\n{Bed.Explain(wrong.Take(1))}");
        Assert.True(report.Outcome is Outcome.Passed or Outcome.Partial, report.Conclusion);
    }
}
