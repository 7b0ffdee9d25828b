using System.Text;
using Trame.Conformance.Formats;
using Trame.Conformance.Recordings;
using Trame.Conformance.Results;
using Trame.Descriptors;

namespace Trame.Conformance.Reports;

/// <summary>Writes a run's dialogue. It has no dates and no times, so that two runs differ only where the dialogue does.</summary>
internal sealed class RecordingWriter(RunResults run)
{
    private readonly StringBuilder _text = new();

    public string Write()
    {
        Line(FormattableString.Invariant($"{DialogueRecording.Signature} {DialogueRecording.Version}"));
        Line($"allow {run.Allow.AllowWord()}");
        Line($"timeout {FieldText.Format(run.Timeout)}");
        if (run.HasSoftwareParity)
        {
            Line("parity software");
        }

        run.Suites.ForEach(WriteSuite);
        Line("");
        foreach (string change in run.LeftChanged)
        {
            Line($"# left changed: {change}");
        }

        foreach (SuiteResults suite in run.Suites)
        {
            Line(CaseStamp.Of(suite.Descriptor).ToString());
        }

        Line("end");
        return _text.ToString();
    }

    private void WriteSuite(SuiteResults suite)
    {
        Line($"\nspec {suite.Descriptor.Name}");
        if (suite.Descriptor.IsBinary)
        {
            Line("bytes hex");
        }
        foreach ((string name, string value) in RecordedSettings.Of(suite.Settings))
        {
            Line($"set {name} {value}".TrimEnd());
        }

        CaseResult?[] inOrder = [suite.Opening, .. suite.Results.Where(result => IsRecorded(result, suite)), suite.Closing];
        foreach (CaseResult result in inOrder.OfType<CaseResult>())
        {
            Line($"\ncase {result.Case.Id}");
            foreach (DialogueLine line in result.Dialogue)
            {
                Line(line.ToString());
            }
        }
    }

    /// <summary>A case that was skipped for its own reasons is kept, so that a replay gives the same reason.</summary>
    private bool IsRecorded(CaseResult result, SuiteResults suite)
    {
        bool wasCutShort = result.WasInterrupted || (result.Verdict == Verdict.Error && suite.WasStopped);
        return result.Case.NeedsDevice && result.Case.Effect <= run.Allow && !wasCutShort;
    }

    private void Line(string line) => _text.Append(line).Append('\n');
}
