using Trame.Conformance.Cases;
using Trame.Conformance.Scripting;
using Trame.Descriptors;

namespace Trame.Conformance.Translation;

/// <summary>All that a spec gives a run to say.</summary>
internal static class SpecTexts
{
    public static IEnumerable<SourceText> Of(ProtocolDescriptor protocol)
    {
        SourceText[] texts =
        [
            new(protocol.Title, "The spec's title"),
            .. protocol.ClauseTitles.Select(clause => new SourceText(clause.Value, $"The title of clause {clause.Key}")),
            .. protocol.Untested.Select(rule => new SourceText(rule.Reason, $"untested {rule.Clause}")),
            .. RolesOf(protocol).Select(role => new SourceText(role, "A role in the table of rights")),
            .. protocol.Examples.Select(example => new SourceText(example.Summary, $"example {example.Name}")),
            .. protocol.Scenarios.Select(scenario => new SourceText(ScenarioCases.TitleOf(scenario), $"scenario {scenario.Name}")),
            .. ScenarioWords.Of(protocol).Translatable.Select(words => new SourceText(words.Template, words.Step?.Text ?? "")),
        ];
        return texts.Where(text => text.English.Length > 0).DistinctBy(text => text.English);
    }

    /// <summary>The roles, as a report heads their columns.</summary>
    public static IEnumerable<string> RolesOf(ProtocolDescriptor protocol) => protocol.Roles.Select(role => role.Replace('_', ' '));
}
