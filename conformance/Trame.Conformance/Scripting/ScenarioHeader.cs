using Trame.Conformance.Formats;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Evaluates what a scenario says before its steps: the combinations of its <c>for</c>, and the options of each.</summary>
internal sealed class ScenarioHeader(ConfiguredProtocol spec, ScenarioDescriptor scenario)
{
    private const int MostCases = 10_000;

    /// <summary>Also the combinations that are filtered out, or only begun, take time.</summary>
    private const int MostTries = 10 * MostCases;

    private int _tries;

    /// <summary>The variables of each of its cases.</summary>
    /// <exception cref="CaseEndedException">The header has a mistake.</exception>
    public IEnumerable<Variables> Combinations() => Combine(bound: [], index: 0).Where(MeetsCondition);

    /// <summary>The value of an option, or null when the scenario does not give it.</summary>
    public object? Option(ScenarioOption option, Variables variables)
    {
        string name = option.Word();
        ScriptNode? given = scenario.Options.FirstOrDefault(node => Evaluator.NameOf(node) == name);
        return given is null ? null : Evaluate(given, variables);
    }

    private bool MeetsCondition(Variables variables) =>
        Option(ScenarioOption.Where, variables) is not { } condition || ScriptValues.Flag(condition);

    /// <summary>A list may use the variables before it, so each is evaluated anew for every combination of those.</summary>
    private IEnumerable<Variables> Combine(Variables bound, int index)
    {
        _tries++;
        if (_tries > MostTries)
        {
            throw CaseEndedException.Broken(Reasons.TooManyCases.With(MostCases));
        }

        if (index == scenario.Variables.Count)
        {
            return [bound];
        }

        ScriptNode variable = scenario.Variables[index];
        string name = Evaluator.NameOf(variable);
        IReadOnlyList<object?> values = ScriptValues.List(Evaluate(variable, bound));
        return values.SelectMany(value => Combine(new Variables(bound) { [name] = value }, index + 1));
    }

    private object? Evaluate(ScriptNode expression, Variables variables) =>
        new Rehearsal(spec).Evaluate(expression, variables, new Citation("", scenario.Source));
}
