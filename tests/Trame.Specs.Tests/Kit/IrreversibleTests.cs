using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Commands;
using Trame.Conformance;

namespace Trame.Specs.Tests.Kit;

/// <summary>What touches a legal record, or what nothing undoes, needs <c>--allow all</c>.</summary>
public class IrreversibleTests
{
    [Theory]
    [InlineData("comidx/ZeroesAnyLoad", "<STX>(I|M|C[^<])")]
    [InlineData("comidx/NumberWriteTakesSevenDigits", "<STX>C[^<]")]
    [InlineData("comidx/BasicWeighs", "<STX>(I|D[^<])")]
    [InlineData("comidx/VendorCommand", "<STX>e")]
    [InlineData("nfp99302/Default", "Q{250}")]
    [InlineData("nfp99302/Default", "(<ENQ>|-)(?!MPA)...0DT ID=SECRET")]
    [InlineData("nfp99302/Default", "0VT<", "acknowledged_question=VT")]
    [InlineData("lcr/Default", "RELAYED", "sample.X=RELAYED")]
    [InlineData("lcr/Default", "CIRCUIT", "sample.ACT=CIRCUIT", "sample.VT=CIRCUIT")]
    public async Task It_is_sent_only_when_all_is_allowed(string name, string pattern, params string[] settings)
    {
        string only = name.StartsWith("lcr", StringComparison.Ordinal) ? ".X. .ACT. .VT." : "";

        Trial writes = await Trial.RunAsync(name, Effect.Write, only, settings);
        Trial all = await Trial.RunAsync(name, Effect.Destructive, only, settings);

        Assert.DoesNotContain(writes.Sent, bytes => Regex.IsMatch(bytes, pattern));
        writes.AssertUntouched();
        Assert.Contains(all.Sent, bytes => Regex.IsMatch(bytes, pattern));
    }

    [Theory]
    [InlineData(Effect.Read, "INIT", "short_question=INIT")]
    [InlineData(Effect.Read, "0=9", "long_question=CFV ID=SECRET 0=9")]
    [InlineData(Effect.Read, "0=9", "refused_question=ID SECRET CFV 0=9")]
    [InlineData(Effect.Write, "CF*", "unknown_question=CF* ID=SECRET")]
    [InlineData(Effect.Write, "CFID S", "open_question=CFID S")]
    public async Task A_setting_that_should_be_harmless_and_is_not_is_never_sent_whole(Effect allow, string part, string setting)
    {
        Trial trial = await Trial.RunAsync("nfp99302/Default", allow, "", setting);

        Assert.DoesNotContain(trial.Writes, command => command.Contains(part, StringComparison.Ordinal));
        Assert.Contains(trial.Report.Results, result =>
            result.Verdict is Verdict.Skipped or Verdict.Error && result.Reason.Contains("would", StringComparison.Ordinal)
        );
        trial.AssertUntouched();
    }

    [Fact]
    public async Task The_legal_number_never_goes_back_over_a_weighing()
    {
        Trial trial = await Trial.RunAsync("comidx/Default", Effect.Destructive);

        int lastUsed = 41;
        foreach (string command in trial.Writes)
        {
            lastUsed += command == "I" ? 1 : 0;
            if (command.StartsWith('C'))
            {
                Assert.InRange(int.Parse(command[1..], CultureInfo.InvariantCulture), lastUsed, 999_999);
            }
        }

        Assert.Contains("number=43", trial.Bed.Device.Snapshot(), StringComparison.Ordinal);
        Assert.Contains("the weighings that took the number from 41 to 43 cannot be undone", trial.Report.LeftChanged);
    }

    [Fact]
    public async Task A_number_that_cannot_be_lowered_again_is_listed()
    {
        Trial trial = await Trial.RunAsync("comidx/NeverLowersItsNumber", Effect.Destructive, "write_number");

        Assert.Equal(["the weighing number, which was 41, could not be put back"], trial.Report.LeftChanged);
    }

    [Fact]
    public async Task A_zero_whose_answer_was_never_read_is_listed()
    {
        var bed = new Bed("comidx/ZeroesAnyLoad");
        using var interrupt = new CancellationTokenSource();
        WatchedLink link = Trial.Interrupting(bed, "<STX>M", interrupt);
        var options = new RunOptions { Allow = Effect.Destructive, Only = ["3.4.1/zero"] };

        Report report = await ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(link, "test"), options, interrupt.Token);

        Assert.Equal(["the zero, which was taken with a gross weight of 10000"], report.LeftChanged);
    }
}
