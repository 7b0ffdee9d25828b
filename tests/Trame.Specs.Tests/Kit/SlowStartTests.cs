using System.Buffers;
using Trame.Conformance;
using Trame.Devices;

namespace Trame.Specs.Tests.Kit;

public class SlowStartTests
{
    [Theory]
    [InlineData("comidx")]
    [InlineData("nfp99302")]
    [InlineData("lcr")]
    public async Task A_device_that_is_slow_over_its_first_answer_only_is_judged(string spec)
    {
        var clock = new VirtualClock();
        ConformanceSuite suite = Bed.SuiteOf(spec);
        var link = new SimulatedLink(new Starting(suite.CreateSimulator(clock).OpenPort(), clock), clock);
        var options = new RunOptions { Timeout = TimeSpan.FromMilliseconds(200) };

        Report report = await ConformanceRun.RunAsync([suite], RunTarget.Device(link, spec), options);

        string failures = Bed.Explain(report.Results.Where(result => result.Verdict == Verdict.Fail));
        Assert.True(report.Outcome == Outcome.Partial, report.Conclusion + failures);
    }

    /// <summary>Holds what it receives until it has started.</summary>
    private sealed class Starting(IProcedure port, VirtualClock clock) : IProcedure
    {
        private static readonly TimeSpan StartTime = TimeSpan.FromSeconds(2.5);

        private List<byte> _held = [];

        public TimeSpan? WakeIn => _held is null ? port.WakeIn : StartTime - clock.Elapsed;

        public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
        {
            if (_held is null)
            {
                port.Receive(bytes, output);
            }

            _held?.AddRange(bytes);
        }

        public void Wake(IBufferWriter<byte> output)
        {
            if (_held is not null)
            {
                port.Receive([.. _held], output);
            }

            _held = null;
            port.Wake(output);
        }
    }
}
