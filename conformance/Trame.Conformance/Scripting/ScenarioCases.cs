using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Conformance.Simulation;
using Trame.Descriptors;
using Trame.Text;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Turns a scenario into a case for each combination of its variables.</summary>
internal sealed class ScenarioCases(ConformanceSuite suite, ScenarioDescriptor scenario)
{
    private const int MostCases = 10_000;

    private int _tried;

    public static IEnumerable<ConformanceCase> Of(ConformanceSuite suite) =>
        suite.Descriptor.Scenarios.SelectMany(scenario => new ScenarioCases(suite, scenario).Expand());

    /// <summary>The variables of each of its cases.</summary>
    public IEnumerable<Variables> Combinations() =>
        Combine([], 0).Where(variables => Option("where", variables) is not { } filter || ScriptValues.Flag(filter));

    private List<ConformanceCase> Expand()
    {
        try
        {
            return [.. Combinations().Select(Case)];
        }
        catch (CaseEndedException mistake)
        {
            string place = $"{scenario.Source}: ";
            CaseEndedException located = mistake.Message.StartsWith(place, StringComparison.Ordinal)
                ? mistake
                : CaseEndedException.Broken(place + mistake.Message);
            return [new(suite.Descriptor, "", scenario.Name, Title) { Source = scenario.Source, Dialogue = _ => throw located }];
        }
    }

    private string Title => scenario.Summary.Length > 0 ? scenario.Summary : scenario.Name.Replace('_', ' ');

    private IEnumerable<Variables> Combine(Variables bound, int index)
    {
        if (++_tried > MostCases * 10)
        {
            throw CaseEndedException.Broken($"a scenario gives at most about {MostCases} cases");
        }

        return index == scenario.Variables.Count
            ? [bound]
            : ScriptValues
                .List(Evaluate(scenario.Variables[index], bound))
                .SelectMany(value => Combine(new(bound) { [Evaluator.NameOf(scenario.Variables[index])] = value }, index + 1));
    }

    private ConformanceCase Case(Variables variables)
    {
        string clause = Option("clause", variables) is { } cited ? ScriptValues.Text(cited) : "";
        string name = string.Join(".", variables.Values.Select(value => IsSecret(value) ? "secret" : Label(value)).Prepend(scenario.Name));
        return new(suite.Descriptor, clause, name, Title)
        {
            // A scenario that does not say what it does is never taken for harmless.
            Effect = Option("effect", variables) is { } effect ? Functions.EffectOf(effect) : Effect.Write,
            Order = Option("order", variables) is { } order ? ScriptValues.Number(order) : 0,
            Cell = variables.Values.OfType<RightCell>().FirstOrDefault(),
            Source = scenario.Source,
            Dialogue = session =>
                new Interpreter(session, ScriptContext.Of(session.Bench), new(clause, scenario.Source)).RunAsync(
                    scenario.Body,
                    new(variables)
                ),
        };
    }

    private bool IsSecret(object? value) =>
        value is string text && suite.Descriptor.Settings.Any(setting => setting.IsSecret && text.Equals(suite.Settings[setting.Name]));

    /// <summary>A value as a part of an id. A message, which may hold a secret, goes by its first field that is not one.</summary>
    private static string Label(object? value) =>
        value switch
        {
            MessageValue message => message
                .Type.Fields.Zip(message.Values)
                .FirstOrDefault(field => !field.First.HoldsSecret && field.Second is not null)
                .Second
                is { } first
                ? Label(ScriptValues.FromField(first))
                : message.Type.Name,
            IReadOnlyList<object?> list => list.Count == 0 ? "none" : Label(list[0]),
            _ => string.Concat(ScriptValues.Text(value).Select(Spelled)),
        };

    /// <summary>Snapshot tools name files after ids, and would turn several signs into one.</summary>
    private static string Spelled(char character) =>
        character switch
        {
            ' ' => "_",
            '_' or '.' or '-' => $"{character}",
            _ when char.IsAsciiLetterOrDigit(character) => $"{character}",
            > ' ' and <= '~' => FormattableString.Invariant($"0x{(int)character:X2}"),
            _ => VisibleText.Of($"{character}").Trim('<', '>'),
        };

    private object? Option(string name, Variables variables) =>
        scenario.Options.FirstOrDefault(option => Evaluator.NameOf(option) == name) is { } option ? Evaluate(option, variables) : null;

    /// <summary>There is no device yet, and a rehearsal never waits, so this completes at once.</summary>
    private object? Evaluate(ScriptNode expression, Variables variables) =>
        new Interpreter(new Rehearsal(suite), ScriptContext.WithoutRun(suite), new("", scenario.Source))
            .EvaluateAsync(expression, variables)
            .GetAwaiter()
            .GetResult();
}
