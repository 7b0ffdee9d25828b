using Trame.Conformance.Results;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Cli.Specs;

/// <summary>Says how the tool was called for one suite of a run, so that a finding can give the command that shows it again.</summary>
/// <param name="options">The options that bear on verdicts, each with its value.</param>
/// <param name="assignments">The values of <c>--set</c>.</param>
internal sealed class Reruns(IReadOnlyList<string> options, IReadOnlyList<string> assignments)
{
    public void Note(SuiteResults suite, string spec)
    {
        IEnumerable<string> settings = assignments.SelectMany(assignment => SetOption(assignment, suite.Settings));
        suite.Invocation = suite.Invocation with { Arguments = [spec, .. options, .. settings] };
    }

    /// <summary>A setting of another spec of the run would be refused with this one alone.</summary>
    private static string[] SetOption(string assignment, Settings settings)
    {
        string key = assignment.Split('=')[0];
        if (settings.Protocol.Settings.FirstOrDefault(each => each.Name == key) is not { } setting)
        {
            return settings.Has(key) ? ["--set", assignment] : [];
        }

        return ["--set", setting.HoldsSecret ? $"{key}={FieldText.Mask}" : new Secrets(settings).Hide(assignment)];
    }
}
