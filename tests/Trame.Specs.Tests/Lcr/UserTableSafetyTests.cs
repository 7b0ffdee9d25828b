using Trame.Commands;
using Trame.Conformance;
using Trame.Specs.Tests.Kit;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Lcr;

public class UserTableSafetyTests
{
    [Theory]
    [InlineData("lcr/Default", "1=DURAND 2=DUPONT 3=TOTO")]
    [InlineData("lcr/Default", "1=DUPONT/MOTUS 2=DURAND/SECRET 3=TOTO/PASS")]
    [InlineData("lcr/Default", "1=DURAND/SECRET 2=DUPONT/MOTUS")]
    [InlineData("lcr/UnknownNameIsUserOne", "1=DURAND/SECRET 2=DUPONT/MISTYPED 3=TOTO/PASS")]
    public async Task A_table_that_is_not_the_stations_is_never_written(string name, string users)
    {
        var bed = new Bed(name);

        Report report = await ConformanceRun.RunAsync(
            [Bed.SuiteOf("lcr", $"users={users}")],
            RunTarget.Device(bed.Link, name),
            new() { Allow = Effect.Destructive, Only = ["cfid_", "nine_users", "joker_follows_the_numbers"] }
        );

        Assert.Contains(report.Results, result => result.Verdict == Verdict.Inconclusive);
        Assert.DoesNotContain(bed.Device.Log, command => command.Harm == Harm.Destructive && command.Text != "CFID");
    }
}
