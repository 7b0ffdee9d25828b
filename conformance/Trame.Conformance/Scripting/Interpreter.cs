using System.Text.RegularExpressions;
using Trame.Conformance.Running;
using Trame.Descriptors;
using static Trame.Conformance.Scripting.Evaluator;
using static Trame.Conformance.Scripting.ScriptValues;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Runs the steps of a scenario.</summary>
internal sealed class Interpreter
{
    private const int MostSteps = 500_000;
    private const int DeepestNesting = 200;

    private readonly IDialogue _dialogue;
    private readonly Evaluator _evaluator;
    private Citation _where;
    private object? _returned;
    private int _steps;
    private int _depth;

    public Interpreter(IDialogue dialogue, ScriptContext context, Citation where) =>
        (_dialogue, _where, _evaluator) = (dialogue, where, new(dialogue, context, CallAsync));

    private enum Flow
    {
        Next,
        Break,
        Return,
    }

    public Task RunAsync(ScriptNode body, Variables variables) =>
        GuardAsync(async () => await ExecuteAsync(body, variables).ConfigureAwait(false));

    public Task<object?> EvaluateAsync(ScriptNode expression, Variables variables) =>
        GuardAsync(() => _evaluator.EvaluateAsync(expression, variables).AsTask());

    /// <summary>A scenario's own mistakes are errors that name its line, and never the device's failure.</summary>
    private async Task<object?> GuardAsync(Func<Task<object?>> work)
    {
        try
        {
            return await work().ConfigureAwait(false);
        }
        catch (Exception mistake)
            when (mistake
                    is CaseEndedException { Verdict: Verdict.Error }
                        or ArgumentException
                        or FormatException
                        or ArithmeticException
                        or RegexMatchTimeoutException
            )
        {
            throw CaseEndedException.Broken($"{_where.Source}: {mistake.Message.TrimEnd('.')}");
        }
    }

    private async Task<object?> CallAsync(RoutineDescriptor routine, object?[] arguments)
    {
        Variables variables = routine
            .Parameters.Zip(arguments)
            .DistinctBy(pair => pair.First)
            .ToDictionary(pair => pair.First, pair => pair.Second);
        return await ExecuteAsync(routine.Body, variables).ConfigureAwait(false) == Flow.Return ? _returned : null;
    }

    private async Task<Flow> ExecuteAsync(ScriptNode block, Variables variables)
    {
        Citation outer = _where;
        Flow flow = Flow.Next;
        if (
            (_steps += 1 + block.Children.Count) > MostSteps
            || ++_depth > DeepestNesting
            || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack()
        )
        {
            throw CaseEndedException.Broken($"a case takes at most {MostSteps} steps, nested {DeepestNesting} deep");
        }

        for (int i = 0; i < block.Children.Count && flow == Flow.Next; i++)
        {
            ScriptNode step = block.Children[i];
            _where = outer.Under(step.Clause) with { Source = step.Source };
            flow = await StepAsync(step, variables).ConfigureAwait(false);
        }

        (_where, _depth) = (outer, _depth - 1);
        return flow;
    }

    private async Task<Flow> StepAsync(ScriptNode step, Variables variables)
    {
        switch (step.Kind)
        {
            case ScriptKind.Break:
                return Flow.Break;
            case ScriptKind.Match:
                return await MatchAsync(step, variables).ConfigureAwait(false);
            case ScriptKind.Check:
                await CheckAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
            case ScriptKind.Call or ScriptKind.Function:
                await _evaluator.EvaluateAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
        }

        object? value = step.Children.Count == 0 ? null : await _evaluator.EvaluateAsync(step.Children[0], variables).ConfigureAwait(false);
        switch (step.Kind)
        {
            case ScriptKind.Return:
                _returned = value;
                return Flow.Return;
            case ScriptKind.If:
                return step.Children.ElementAtOrDefault(Flag(value) ? 1 : 2) is { } branch
                    ? await ExecuteAsync(branch, variables).ConfigureAwait(false)
                    : Flow.Next;
            case ScriptKind.For:
                return await LoopAsync(step, List(value), variables).ConfigureAwait(false);
            default:
                await ActAsync(step, value, variables).ConfigureAwait(false);
                return Flow.Next;
        }
    }

    private async Task ActAsync(ScriptNode step, object? value, Variables variables)
    {
        switch (step.Kind)
        {
            case ScriptKind.Let:
                variables[NameOf(step)] = value;
                break;
            case ScriptKind.Use:
                _dialogue.Settings = _dialogue.Settings.With(NameOf(step), Typed(value));
                break;
            case ScriptKind.Send:
                await _dialogue.SendAsync(ByteString.FromText(ScriptValues.Text(value))).ConfigureAwait(false);
                break;
            case ScriptKind.Ask:
                await _dialogue
                    .AskAsync(
                        ByteString.FromText(ScriptValues.Text(value)),
                        _where,
                        await WithinAsync(step, variables).ConfigureAwait(false)
                    )
                    .ConfigureAwait(false);
                break;
            case ScriptKind.Wait:
                await _dialogue.WaitAsync(Duration(value)).ConfigureAwait(false);
                break;
            case ScriptKind.Observe:
                string expected = ScriptValues.Text(await _evaluator.EvaluateAsync(step.Children[1], variables).ConfigureAwait(false));
                await _dialogue.ObserveAsync(ScriptValues.Text(value), expected, _where).ConfigureAwait(false);
                break;
            case ScriptKind.Restore:
                await DeferAsync(ScriptValues.Text(value), step.Children[1], new(variables)).ConfigureAwait(false);
                break;
            default:
                Say(NameOf(step), ScriptValues.Text(value));
                break;
        }
    }

    /// <summary>The steps see the variables and settings as they are now.</summary>
    private async Task DeferAsync(string what, ScriptNode steps, Variables variables)
    {
        Settings settings = _dialogue.Settings;
        List<string> oldValues =
        [
            .. Foresight.VariablesIn(steps).Where(variables.ContainsKey).Select(name => $"{name} = {Show(variables[name])}"),
        ];
        List<ForeseenStep> foreseen = await Foresight.StepsAsync(steps, variables, _evaluator).ConfigureAwait(false);
        _dialogue.Defer(new(what, oldValues, foreseen, () =>
            {
                (_dialogue.Settings, _steps, _depth) = (settings, 0, 0);
                return RunAsync(steps, variables);
            }));
    }

    private void Say(string how, string text)
    {
        switch (how)
        {
            case "note":
                _dialogue.Note(text);
                break;
            case "changed":
                _dialogue.Changed(text);
                break;
            case "fail":
                _dialogue.Fail(_where, text, "that it is not so");
                break;
            default:
                throw new CaseEndedException(how == "skip" ? Verdict.Skipped : Verdict.Inconclusive, text);
        }
    }

    private async Task<Flow> LoopAsync(ScriptNode step, IReadOnlyList<object?> elements, Variables variables)
    {
        foreach (object? element in elements)
        {
            variables[NameOf(step)] = element;
            if (await ExecuteAsync(step.Children[1], variables).ConfigureAwait(false) is var flow and not Flow.Next)
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }
        }

        return Flow.Next;
    }

    private async Task<Flow> MatchAsync(ScriptNode step, Variables variables)
    {
        var choices = new List<(ScriptNode Arm, Pattern Pattern)>();
        foreach (ScriptNode candidate in step.Children)
        {
            foreach (ScriptNode pattern in candidate.Children.Skip(1))
            {
                choices.Add((candidate, await _evaluator.PatternAsync(pattern, variables).ConfigureAwait(false)));
            }
        }

        TimeSpan? within = await WithinAsync(step, variables).ConfigureAwait(false);
        Matched matched = await _dialogue.ExpectAsync([.. choices.Select(choice => choice.Pattern)], _where, within).ConfigureAwait(false);
        ScriptNode arm = choices[matched.Index].Arm;
        variables[NameOf(arm)] = matched.Value;
        return await ExecuteAsync(arm.Children[0], variables).ConfigureAwait(false);
    }

    /// <summary>When a comparison or a test of a value fails, that value is what was found.</summary>
    private async Task CheckAsync(ScriptNode step, Variables variables)
    {
        ScriptNode condition = step.Children[0];
        ScriptNode test = condition is { Kind: ScriptKind.Function, Value: "!" } ? condition.Children[0] : condition;
        bool isPlain = test is { Kind: ScriptKind.Function, Value: not ("&&" or "||" or "?:"), Children.Count: > 0 };
        object?[] operands = isPlain ? await _evaluator.OperandsAsync(test, variables).ConfigureAwait(false) : [];
        bool holds = isPlain
            ? Flag(_evaluator.Apply(test, operands)) == (test == condition)
            : Flag(await _evaluator.EvaluateAsync(condition, variables).ConfigureAwait(false));
        if (!holds)
        {
            string expected = ScriptValues.Text(await _evaluator.EvaluateAsync(step.Children[1], variables).ConfigureAwait(false));
            _dialogue.Fail(_where, expected, isPlain ? Show(operands[0]) : "that it is not so");
        }
    }

    private async ValueTask<TimeSpan?> WithinAsync(ScriptNode step, Variables variables) =>
        step.Within is null ? null : Duration(await _evaluator.EvaluateAsync(step.Within, variables).ConfigureAwait(false));
}
