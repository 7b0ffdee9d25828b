using Trame.Commands;
using Trame.Conformance;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Comidx;

public class InterruptionTests
{
    [Fact]
    public async Task A_weighing_whose_answer_was_never_read_is_listed()
    {
        var bed = new Bed("comidx/Default");
        using var interrupt = new CancellationTokenSource();
        WatchedLink link = WatchedLink.Cancelling(bed.Link, "<STX>I", interrupt);

        Report report = await ConformanceRun.RunAsync(
            [bed.Suite],
            RunTarget.Device(link, "test"),
            new() { Allow = Effect.Destructive, Only = ["3.4.7/weigh"] },
            interrupt.Token
        );

        Assert.Equal(["the weighings that took the number from 41 to 42 cannot be undone"], report.LeftChanged);
        Assert.Contains("number=42", bed.Device.Snapshot(), StringComparison.Ordinal);
    }
}
