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
    public async Task A_sound_or_doubtful_device_fails_no_case(string name)
    {
        Report report = await new Bed(name).RunAsync(Effect.Destructive);

        List<CaseResult> wrong = [.. report.Results.Where(result => result.Verdict is Verdict.Fail or Verdict.Error)];
        Assert.True(wrong.Count == 0, $"{wrong.Count} cases\n{Bed.Explain(wrong.Take(1))}");
        Assert.True(report.Outcome is Outcome.Passed or Outcome.Partial, report.Conclusion);
    }
}
