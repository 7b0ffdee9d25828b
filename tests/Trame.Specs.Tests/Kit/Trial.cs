using System.Text;
using Trame.Commands;
using Trame.Conformance;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

/// <summary>Some cases run on a device of the catalogue, with what they did to it.</summary>
internal sealed record Trial(Bed Bed, string Before, Report Report, IReadOnlyList<string> Sent)
{
    /// <summary>The commands that the device carried out, other than reads.</summary>
    public IEnumerable<string> Writes => Bed.Device.Log.Where(command => command.Harm != Harm.None).Select(command => command.Text);

    /// <summary>The results of the cases that were asked for, without those that ran only for their sake.</summary>
    public IReadOnlyList<CaseResult> Chosen { get; private init; }

    /// <param name="name">The device.</param>
    /// <param name="allow">What the run allows.</param>
    /// <param name="only">Parts of case ids, between spaces. Empty for every case.</param>
    /// <param name="settings">Settings that replace the device's own.</param>
    public static async Task<Trial> RunAsync(string name, Effect allow, string only = "", params string[] settings)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();
        List<string> sent = [];
        var link = new WatchedLink(bed.Link) { OnWrite = sent.Add };
        string[] own = [.. bed.Entry.Settings.Select(setting => $"{setting.Key}={setting.Value}")];
        ConformanceSuite suite = Bed.SuiteOf(bed.Entry.Spec, [.. own, .. settings]);
        var options = new RunOptions { Allow = allow, Only = only.Split(' ', StringSplitOptions.RemoveEmptyEntries) };

        Report report = await ConformanceRun.RunAsync([suite], RunTarget.Device(link, name), options);

        bool IsChosen(CaseResult result) =>
            options.Only.Count == 0 || options.Only.Any(part => result.Case.Id.Contains(part, StringComparison.Ordinal));
        List<CaseResult> chosen = [.. report.Results.Where(IsChosen)];
        Assert.NotEmpty(chosen);
        return new(bed, before, report, sent) { Chosen = chosen };
    }

    /// <summary>The bed's link, which interrupts the run once it has carried these bytes.</summary>
    public static WatchedLink Interrupting(Bed bed, string part, CancellationTokenSource interrupt) =>
        new(bed.Link)
        {
            OnWrite = bytes =>
            {
                if (bytes.Contains(part, StringComparison.Ordinal))
                {
                    interrupt.Cancel();
                }
            },
        };

    /// <summary>Asks a station in TERMINAL mode, on the port that the run used.</summary>
    public static async Task<string> AskAsync(Bed bed, string question)
    {
        await bed.Link.WriteAsync(Encoding.Latin1.GetBytes(question + "\r"));
        byte[] answer = new byte[1024];
        return Encoding.Latin1.GetString(answer, 0, await bed.Link.ReadAsync(answer, TimeSpan.FromSeconds(1)));
    }

    public void AssertUntouched()
    {
        DeviceState.AssertSame(Before, Bed.Device.Snapshot());
        Assert.Empty(Report.LeftChanged);
    }

    public void AssertAll(Verdict verdict, string reason = "") =>
        Assert.All(Chosen, result =>
            Assert.True(result.Verdict == verdict && result.Reason.Contains(reason, StringComparison.Ordinal), result.Transcript)
        );
}
