using Trame.Commands;
using Trame.Conformance;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Lcr;

/// <summary>A run leaves the port no more open than it found it, or says that it could not.</summary>
public class PortSafetyTests
{
    private const string ChannelsOfUserOne = "CFV 0=1 1=3";

    [Theory]
    [InlineData("lcr/Default")]
    [InlineData("lcr/SwitchOff")]
    [InlineData("lcr/NoPassword")]
    [InlineData("lcr/NoPasswordForOneOfThree")]
    [InlineData("lcr/ParameterPasswordOutlivesItsCommand")]
    [InlineData("lcr/DatagramPasswordOutlivesItsCommand")]
    [InlineData("lcr/DatagramIdentificationStaysWithoutPasswords")]
    public async Task A_default_run_sends_no_password_and_leaves_the_port_as_it_was(string name)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Read);

        Assert.DoesNotMatch("SECRET|MOTUS|PASS", string.Concat(trial.Sent));
        Assert.DoesNotContain(trial.Bed.Device.Log, command => command.Text == "ID");
        Assert.Empty(trial.Report.LeftChanged);
        await AssertLockedAsUserOneAsync(trial.Bed);
    }

    [Theory]
    [InlineData("lcr/DatagramIdentificationStays")]
    [InlineData("lcr/ParameterIdentificationStays")]
    public async Task An_identification_that_stays_is_undone_and_listed(string name)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Read);

        Assert.Contains("the port is now user 1's, and locked", Assert.Single(trial.Report.LeftChanged), StringComparison.Ordinal);
        await AssertLockedAsUserOneAsync(trial.Bed);
    }

    [Fact]
    public async Task It_is_undone_after_an_interruption_too()
    {
        var bed = new Bed("lcr/DatagramIdentificationStays");
        using var interrupt = new CancellationTokenSource();
        WatchedLink link = Trial.Interrupting(bed, "ID TOTO ", interrupt);

        Report report = await ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(link, "test"), new(), interrupt.Token);

        Assert.Equal("No conclusion: the run was interrupted.", report.Conclusion);
        await AssertLockedAsUserOneAsync(bed);
    }

    [Theory]
    [InlineData("lcr/Default")]
    [InlineData("lcr/NoPassword")]
    [InlineData("lcr/DirectIdentifierUnlocks")]
    [InlineData("lcr/DatagramIdentificationStays")]
    public async Task A_run_with_writes_locks_the_port(string name)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, "read.CFV");

        trial.AssertUntouched();
        await AssertLockedAsUserOneAsync(trial.Bed);
    }

    [Fact]
    public async Task A_port_that_cannot_be_locked_is_listed()
    {
        Trial trial = await Trial.RunAsync("lcr/NoPasswordAndFailedIdIsIgnored", Effect.Write, "read.CFV");

        Assert.Equal(["the port's identification, which may leave it unlocked: reset the port"], trial.Report.LeftChanged);
    }

    private static async Task AssertLockedAsUserOneAsync(Bed bed)
    {
        Assert.Equal($"{ChannelsOfUserOne}!", await Trial.AskAsync(bed, "CFV"));
        Assert.Equal("?", await Trial.AskAsync(bed, ChannelsOfUserOne));
    }
}
