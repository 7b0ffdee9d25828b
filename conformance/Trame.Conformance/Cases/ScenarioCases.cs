using Trame.Commands;
using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Cases;

/// <summary>Turns a scenario into a case for each combination of its variables.</summary>
internal sealed class ScenarioCases(ConfiguredProtocol spec, ScenarioDescriptor scenario)
{
    private readonly ScenarioHeader _header = new(spec, scenario);

    private Phrase Title => Prose.PhraseOf(TitleOf(scenario));

    public static string TitleOf(ScenarioDescriptor scenario) =>
        scenario.Summary.Length > 0 ? scenario.Summary : scenario.Name.Replace('_', ' ');

    public static IEnumerable<ConformanceCase> Of(ConfiguredProtocol spec) =>
        spec.Descriptor.Scenarios.SelectMany(scenario => new ScenarioCases(spec, scenario).Expand());

    private static IEnumerable<string> NamesIn(object? value)
    {
        IReadOnlyList<object?> names = value as IReadOnlyList<object?> ?? [value];
        return names.OfType<object>().Select(ScriptValues.Text).Where(name => name.Length > 0);
    }

    private List<ConformanceCase> Expand()
    {
        try
        {
            return [.. _header.Combinations().Select(Case)];
        }
        catch (CaseEndedException mistake)
        {
            // One case that is an error stands for them all, so that the other scenarios still run, and this one is not lost.
            Fault reason = AtHeader(mistake);
            var body = new HostSteps(_ => throw CaseEndedException.Broken(reason));
            return [new ConformanceCase(spec.Descriptor, clause: "", scenario.Name, Title) { Source = scenario.Source, Body = body }];
        }
    }

    /// <summary>A mistake in a routine that the header calls names both lines.</summary>
    private Fault AtHeader(CaseEndedException mistake)
    {
        SpecLine? line = mistake.Verdict == Verdict.Error ? mistake.Reason.Place.Source : null;
        bool isElsewhere = line is not null && (line.File != scenario.Source.File || line.Line != scenario.Source.Line);
        Fault reason = isElsewhere ? Reasons.InCalledRoutine.With(line, mistake.Reason) : mistake.Reason;
        return new Citation("", scenario.Source).Locate(reason);
    }

    private ConformanceCase Case(Variables variables)
    {
        string clause = _header.Option(ScenarioOption.Clause, variables) is { } cited ? ScriptValues.Text(cited) : "";
        IEnumerable<string> parts = variables.Values.Select(value => CaseIds.PartFor(value, spec.Settings));
        string name = string.Join('.', parts.Prepend(scenario.Name));
        string proves = NamesIn(_header.Option(ScenarioOption.Proves, variables)).FirstOrDefault("");
        List<string> needs = [.. NamesIn(_header.Option(ScenarioOption.Needs, variables))];
        return new ConformanceCase(spec.Descriptor, clause, name, Title)
        {
            // A scenario that does not say what it does is never taken for harmless.
            Effect = _header.Option(ScenarioOption.Effect, variables) is { } effect ? Functions.EffectOf(effect) : Effect.Write,
            Order = _header.Option(ScenarioOption.Order, variables) is { } order ? ScriptValues.Number(order) : 0,
            Proves = proves,
            Needs = [.. needs],
            Cell = variables.Values.OfType<RightCell>().FirstOrDefault(),
            Source = scenario.Source,
            Body = new HostSteps(RunAsync),
        };

        async Task RunAsync(IHostSession session)
        {
            if (OperatorNeed.Of(scenario.Body, session.Context) is { } need)
            {
                session.Attendant.Require(need);
            }

            // Only the probes that it needs are sure to have run, also when it runs alone.
            ScriptContext context = session.Context;
            Dictionary<string, string> visible = context.Proved.Where(proof => needs.Contains(proof.Key)).ToDictionary();
            var interpreter = new Interpreter(session, context with { Proved = visible }, new Citation(clause, scenario.Source));

            // Each run gets a copy, since its steps may change the variables.
            object? result = await interpreter.ResultAsync(scenario.Body, new Variables(variables)).ConfigureAwait(false);
            if (proves.Length > 0 && result is not null)
            {
                context.Proved[proves] = ScriptValues.Text(result);
            }
        }
    }
}
