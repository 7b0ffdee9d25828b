using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Conformance.Values;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The part of the HTML report that is signed: which device was tested, and how.</summary>
internal sealed class IdentitySection(RunResults run, Page page)
{
    public Html Write() =>
        page.Of(
            $"""
            <section class="identity"><h2>{PagePhrases.Identity}</h2>
            <table class="facts">{OfDevice()}
            {OfRun()}
            {run.Suites.SelectMany(OfSuite)}</table>
            <p class="reason">{Conclusion.WordsOf(run)}</p>
            <table class="grid signature"><tr><td>{PagePhrases.TestedBy}</td><td>{PagePhrases.Date}</td><td>{PagePhrases.Signature}</td></tr></table>
            </section>
            """
        );

    /// <summary>What the profile does not say of a real device is left to be written by hand.</summary>
    private IEnumerable<Html> OfDevice()
    {
        (Phrase Name, string? Value)[] facts =
        [
            (PagePhrases.Vendor, run.Profile?.Vendor),
            (PagePhrases.Model, run.Profile?.Model),
            (PagePhrases.Firmware, run.Profile?.Firmware),
            (PagePhrases.SerialNumber, null),
        ];
        return facts.Select(fact => string.IsNullOrEmpty(fact.Value) ? Blank(fact.Name) : page.Fact(fact.Name, fact.Value));

        Html Blank(Phrase name) => page.If(run.IsLive, $"<tr><th>{name}</th><td class=\"blank\"></td></tr>");
    }

    private Html[] OfRun() =>
        [
            page.Fact(PagePhrases.Target, run.TargetName),
            page.Fact(PagePhrases.Date, run.Date.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture)),
            page.Fact(PagePhrases.Tool, PagePhrases.ToolAndOptions.With(RunResults.ToolVersion, run.Allow.AllowWord(), run.Timeout)),
        ];

    private IEnumerable<Html> OfSuite(SuiteResults suite)
    {
        string title = page.Words.OfSpec(suite.Descriptor.Title);
        yield return page.Fact(PagePhrases.Spec, page.Of($"{title}<br><code>SHA-256 {suite.Descriptor.SpecHash}</code>"));

        HashSet<string> ofSimulator =
        [
            .. suite.Descriptor.Settings.Where(setting => setting.IsForSimulator).Select(setting => setting.Name),
        ];
        IEnumerable<(string Name, string Value)> ofDevice = SettingText
            .Shown(suite.Settings)
            .Where(each => !ofSimulator.Contains(each.Name));
        List<string> settings = [.. ofDevice.Select(each => $"{each.Name} = {each.Value}")];
        if (settings.Count > 0)
        {
            yield return page.Fact(PagePhrases.Settings, page.Of($"<code>{string.Join(" · ", settings)}</code>"));
        }
    }
}
