using Trame.Commands;
using Trame.Conformance;

namespace Trame.Specs.Tests.Kit;

/// <summary>Under <c>--allow writes</c>, a case first shows that it can restore the old value, or is skipped.</summary>
public class WayBackTests
{
    private const string SwappedPasswords = "users=1=DURAND/MOTUS 2=DUPONT/SECRET 3=TOTO/PASS";

    [Theory]
    [InlineData("lcr/ThirtySixSensors", "write.CFLD widths_are_common every_user", "too long for one question")]
    [InlineData("lcr/NothingConfigured", "write.CFV near_miss 6.2.3/second_user", "it is empty")]
    [InlineData("lcr/SeparatorsInTheStatus", "write.ST_LOC write.ST_COD", "holds a separator")]
    [InlineData("lcr/LocationThatCannotBeWritten", "/write.ST_LOC", "does not take it")]
    [InlineData("lcr/Default", "/write.CFV /write.ST_LOC", "password", SwappedPasswords)]
    [InlineData("lcr/ClocksApart", "/write.DT", "password", SwappedPasswords)]
    [InlineData("lcr/Default", "/write.CFLD /write.DT", "password", "users=1=DURAND/MISTYPED 2=DUPONT/MOTUS")]
    [InlineData("lcr/UnknownNameIsUserOne", "/write.CFLD /write.DT", "password", "users=1=DURAND/MISTYPED 2=DUPONT/MOTUS")]
    [InlineData("comidx/RefusesManualTares", "3.4.2/tare manual_tare show_gross", "does not take its own tare")]
    [InlineData("comidx/TareBeyondWhatXTakes", "3.4.2/tare manual_tare", "does not take its own tare")]
    [InlineData("comidx/TareOffItsStep", "3.4.2/tare manual_tare", "no multiple of the step")]
    [InlineData("comidx/TareInKilogramsUnderDecimals", "3.4.2/tare manual_tare", "kilograms")]
    [InlineData("comidx/RefusesEveryDate", "3.4.11/", "the clock could not be put back")]
    [InlineData("nfp99302/Default", "refused_write", "does not take back", "users=1=DURAND/MISTYPED")]
    public async Task A_case_with_no_way_back_is_skipped_before_any_write(string name, string only, string reason, params string[] settings)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, only, settings);

        trial.AssertAll(Verdict.Skipped, reason);
        trial.AssertUntouched();

        // The probe for an indicator's writes asks for the net weight, which these already show.
        string[] ofProbes = trial.Bed.Entry.Spec == "comidx" ? ["N"] : [];
        Assert.Equal(ofProbes, trial.Writes);
    }

    [Theory]
    [InlineData("lcr/Default", "joker_on_write.CFV scope.CFV", "CFV of user 3 could not be put back")]
    [InlineData("lcr/JokerWritesForEveryone", "joker_on_write.ST_LOC", "has users", "users=1=DURAND/SECRET")]
    [InlineData("lcr/OtherChannelsMerge", "scope.CFV direct_lasts", "may merge")]
    [InlineData("lcr/EverythingMerges", "second_user direct_pairs widths_are_common", "may merge")]
    [InlineData("lcr/EverythingMerges", "scope.CFS", "may merge", "sample.CFS=K=1 M=1|K=2 M=2")]
    [InlineData("comidx/ManualTareSaysDoneButDoesNothing", "3.4.2/tare", "could not undo T")]
    public async Task A_change_that_would_stay_is_not_made(string name, string only, string reason, params string[] settings)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, only, settings);

        trial.AssertAll(Verdict.Skipped, reason);
        trial.AssertUntouched();
    }

    [Theory]
    [InlineData("lcr/EverythingMerges", "/write.CFLD scope.CFLD", "CFLD 0=150 1=148")]
    [InlineData("lcr/EverythingMerges", "/write.CFS", "CFS K=1", "sample.CFS=K=1|K=2")]
    [InlineData("lcr/EverythingMerges", "/write.CFS", "CFS K=7 L=8", "sample.CFS=K=1 M=1|K=2 M=2")]
    [InlineData("lcr/OtherChannelsMerge", "/write.CFV near_miss", "CFV 4=1 5=3")]
    [InlineData("lcr/OtherChannelsAndPairs", "/write.CFV second_user direct_lasts", "CFV 0=1 1=0 2=2 3=0/2")]
    [InlineData("lcr/OtherChannelsAndPairs", "/write.CFAC pairs_are_common", "CFAC 0/2 2/3")]
    [InlineData("comidx/TareInKilogramsUnderTonnes", "3.4.2/tare manual_tare", "T")]
    public async Task A_change_that_can_be_undone_is_made(string name, string only, string write, params string[] settings)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, only, settings);

        trial.AssertAll(Verdict.Pass);
        trial.AssertUntouched();
        Assert.Contains(write, trial.Writes);
    }

    [Theory]
    [InlineData("lcr/EveryUserConfigured", "CFV", "0=5 1=6|0=6 1=5", Verdict.Pass)]
    [InlineData("lcr/ChannelsMerge", "CFV", "0=5 7=6|0=6 7=5", Verdict.Skipped)]
    [InlineData("lcr/NothingConfigured", "CFV", "0=5|0=6", Verdict.Skipped)]
    [InlineData("lcr/ThirtySixSensors", "CFLD", "0=150|0=151", Verdict.Skipped)]
    [InlineData("lcr/Default", "ST", "LOC=A|LOC=B", Verdict.Skipped)]
    public async Task The_transport_writes_only_a_value_that_it_can_put_back(string name, string command, string values, Verdict verdict)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();
        ConformanceSuite suite = Bed.SuiteOf(
            "nfp99302",
            $"short_question={command}",
            $"write_question={command} ID=PASSWORD VALUE",
            $"write_values={values}"
        );
        var options = new RunOptions { Allow = Effect.Write, Only = ["separators_between_parameters"] };

        Report report = await ConformanceRun.RunAsync([suite], RunTarget.Device(bed.Link, name), options);

        Assert.Equal(["answer.BASE", "separators_between_parameters"], report.Results.Select(result => result.Case.Id.Split('/')[^1]));
        Assert.Equal(verdict, report.Results.Last().Verdict);
        Assert.Equal(before, bed.Device.Snapshot());
    }

    [Theory]
    [InlineData("lcr/Default", "lcr", SwappedPasswords)]
    [InlineData("lcr/ClocksApart", "nfp99302", "users=1=DURAND/MOTUS")]
    [InlineData("lcr/Default", "nfp99302", "users=1=DURAND/MOTUS")]
    public async Task The_password_of_another_user_leaves_that_user_as_they_were(string name, string spec, string users)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();

        await ConformanceRun.RunAsync([Bed.SuiteOf(spec, users)], RunTarget.Device(bed.Link, name), new() { Allow = Effect.Write });

        DeviceState.AssertSame(before, bed.Device.Snapshot());
    }

    [Theory]
    [InlineData("lcr/LockedWriteGoesToTheLastUser", "write.CFV.first_user.write.parameter.no_password")]
    [InlineData("lcr/PasswordOverridesAWrongIdentifier", "write.CFV.first_user.write.parameter.another_password")]
    [InlineData("lcr/DatagramWritesGoToUserOne", "write.CFV.other_user.write.datagram.own_password")]
    [InlineData("lcr/UserOnesClockSetsAllClocks", "scope.DT.first_user")]
    public async Task A_write_that_lands_on_another_user_fails_and_is_undone(string name, string only)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, only);

        trial.AssertAll(Verdict.Fail);
        DeviceState.AssertSame(trial.Before, trial.Bed.Device.Snapshot());
        Assert.DoesNotContain(trial.Report.LeftChanged, change => change.Contains(" of user ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("lcr/OnlyUserOneWritesCfv", "write.CFV.other_user.write.parameter.own_password")]
    [InlineData("lcr/OnlyUserOneSetsTheClock", "write.DT.other_user.write.parameter.own_password")]
    [InlineData("lcr/AnyUserWritesCfac", "write.CFAC.other_user.write.parameter.own_password")]
    [InlineData("lcr/ThirdIdentifierUnlocks", "every_user.3")]
    [InlineData("lcr/UnlockedWithoutIdentification", "unidentified_write.CFV unidentified_write.DT")]
    [InlineData("lcr/NoPasswordNeedsNoId", "unidentified_write.CFV unidentified_write.DT")]
    [InlineData("comidx/ManualTareLosesItsLastDigit", "manual_tare.small")]
    [InlineData("comidx/IgnoresTheBccOfLongBlocks", "wrong_checksum_does_nothing")]
    [InlineData("comidx/DisplayFlagIsGForGross", "show_gross")]
    [InlineData("comidx/NaksAWrongBccButExecutes", "wrong_checksum_does_nothing")]
    public async Task Showing_the_way_back_hides_no_fault(string name, string only)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, only);

        trial.AssertAll(Verdict.Fail);
        DeviceState.AssertSame(trial.Before, trial.Bed.Device.Snapshot());
    }

    [Fact]
    public async Task A_direct_identification_that_overrides_the_restore_is_got_round()
    {
        Trial trial = await Trial.RunAsync("lcr/DirectIdOverridesTheParameter", Effect.Write, "direct_date");

        Assert.Contains("DT 18/03/96 17:22:14", trial.Writes);
        trial.AssertUntouched();
    }

    [Theory]
    [InlineData("lcr/Default", 9600, Effect.Write)]
    [InlineData("lcr/RadioModem", 1200, Effect.Write)]
    [InlineData("lcr/NineUsersAt300Baud", 300, Effect.Write)]
    [InlineData("lcr/NineUsersAt300Baud", 300, Effect.Destructive)]
    [InlineData("nfp99302/SlowDelivery", 300, Effect.Write)]
    [InlineData("nfp99302/SlowDelivery", 300, Effect.Destructive)]
    [InlineData("comidx/SlowDelivery", 300, Effect.Write)]
    [InlineData("comidx/ReadyAtTheTenthBid", 300, Effect.Write)]
    public async Task On_a_slow_line_clocks_neither_drift_nor_fail(string name, int baud, Effect allow)
    {
        var bed = new Bed(name, baud);
        string before = bed.Device.Snapshot();
        string[] only = bed.Entry.Spec switch
        {
            "lcr" => [".DT.", "date"],
            "comidx" => ["clock"],
            _ => ["refused_write", "obeyed", "does_nothing", "between_parameters"],
        };

        Report report = await ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(bed.Link, name), new() { Allow = allow, Only = only });

        Assert.All(report.Results.Where(result => result.Case.Effect <= allow), result => Assert.Equal(Verdict.Pass, result.Verdict));
        Assert.Empty(report.LeftChanged);
        DeviceState.AssertSame(before, bed.Device.Snapshot());
    }
}
