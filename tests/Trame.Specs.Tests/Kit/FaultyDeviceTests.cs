using Trame.Commands;
using Trame.Conformance;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

[Trait("Category", "Catalogue")]
public class FaultyDeviceTests
{
    /// <summary>The devices whose one mistake breaks several rules. Every other gets one finding.</summary>
    private static readonly Dictionary<string, int> MostFindings = new()
    {
        ["comidx/DateWriteKeepsTheYear"] = 2,
        ["comidx/DisplayFlagInverted"] = 2,
        ["lcr/CfidKeepsOldPasswords"] = 2,
        ["lcr/CfvIsShared"] = 2,
        ["lcr/DatagramWriteIsNotApplied"] = 2,
        ["lcr/JokerSkipsUnconfiguredUsers"] = 2,
        ["lcr/OtherUsersReachableWithTheSwitchOff"] = 2,
        ["lcr/ParameterIdentificationStays"] = 3,
        ["lcr/ParameterIdentifierOutlivesItsCommand"] = 2,
        ["lcr/ParameterPasswordOutlivesItsCommand"] = 2,
        ["lcr/ReadsIgnoreTheDirectId"] = 2,
        ["lcr/SetuAlwaysSetsPortOne"] = 2,

        // These two have several mistakes, as a firmware from the field has.
        ["lcr/LacksTheOptionAndLeavesItsClockOpen"] = 2,
        ["nfp99302/SticksUntilItGivesUp"] = 4,
    };

    public static TheoryData<string> Faulty => [.. DeviceCatalog.Faulty.Select(device => device.Name)];

    [Theory]
    [MemberData(nameof(Faulty))]
    public async Task A_faulty_device_gets_one_finding_that_cites_its_clause(string name)
    {
        var bed = new Bed(name);

        Report report = await bed.RunAsync(Effect.Destructive);

        string told = $"{report.Conclusion}\n{string.Join('\n', report.Findings)}";
        string expected = string.Join(", ", bed.Entry.Clauses);
        Assert.True(report.Findings.Any(finding => bed.Entry.Clauses.Contains(finding.Clause)), $"Expected one of {expected}. {told}");
        Assert.True(report.Findings.Count <= MostFindings.GetValueOrDefault(name, 1), told);
        Assert.Equal(report.Count(Verdict.Fail), report.Findings.Sum(finding => finding.Cases.Count));
        Assert.Equal(Outcome.Failed, report.Outcome);
    }
}
