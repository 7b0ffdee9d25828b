using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Trame.Conformance.Formats;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Language.Operations;
using static Trame.Conformance.Scripting.Evaluator;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>Runs the steps of a scenario. <see cref="ScriptKind"/> says what the children of each are.</summary>
internal sealed class Interpreter
{
    private const int MostSteps = 500_000;
    private const int DeepestNesting = 200;
    private const int FastestLine = 100_000_000;

    private readonly IDialogue _dialogue;
    private readonly Evaluator _evaluator;
    private Citation _where;
    private object? _returned;
    private int _steps;
    private int _depth;

    public Interpreter(IDialogue dialogue, ScriptContext context, Citation where)
    {
        _dialogue = dialogue;
        _where = where;
        _evaluator = new Evaluator(dialogue, context, reason => dialogue.Doubt(_where, reason), CallAsync);
    }

    private enum Flow
    {
        Next,
        Break,
        Return,
    }

    private IHostDialogue Host => _dialogue as IHostDialogue ?? throw CaseEndedException.Broken(Reasons.StepOfHost.With());

    private IDeviceDialogue Device => _dialogue as IDeviceDialogue ?? throw CaseEndedException.Broken(Reasons.StepOfDevice.With());

    public Task RunAsync(ScriptNode body, Variables variables) => GuardAsync(() => ExecuteAsync(body, variables));

    /// <summary>Runs a body, and gives the value that it returns, or none.</summary>
    public Task<object?> ResultAsync(ScriptNode body, Variables variables) =>
        GuardAsync(async () => await ExecuteAsync(body, variables).ConfigureAwait(false) == Flow.Return ? _returned : null);

    public Task<object?> EvaluateAsync(ScriptNode expression, Variables variables) =>
        GuardAsync(() => _evaluator.EvaluateAsync(expression, variables).AsTask());

    /// <summary>A value that a check found, in words where it is a word of the language.</summary>
    private static object Found(object? value) =>
        value switch
        {
            null => Phrases.None,
            true => Phrases.True,
            false => Phrases.False,
            _ => ScriptValues.Show(value),
        };

    /// <summary>A scenario's own mistakes are errors that name its line, and never the failure of the party under test.</summary>
    private async Task<T> GuardAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work().ConfigureAwait(false);
        }
        catch (CaseEndedException mistake) when (mistake.Verdict == Verdict.Error)
        {
            // An exception leaves the blocks without restoring _where, so this is the innermost step.
            throw CaseEndedException.Broken(_where.Locate(mistake.Reason));
        }
        catch (Exception mistake)
            when (mistake is ArgumentException or FormatException or ArithmeticException or RegexMatchTimeoutException)
        {
            throw CaseEndedException.Broken(_where.Locate(Reasons.Because(Reasons.BadValue, mistake)));
        }
    }

    private async Task<object?> CallAsync(RoutineDescriptor routine, object?[] arguments)
    {
        var variables = new Variables();
        foreach ((string parameter, object? argument) in routine.Parameters.Zip(arguments))
        {
            variables.TryAdd(parameter, argument);
        }

        Flow flow = await ExecuteAsync(routine.Body, variables).ConfigureAwait(false);
        return flow == Flow.Return ? _returned : null;
    }

    private async Task<Flow> ExecuteAsync(ScriptNode block, Variables variables)
    {
        // The block counts too, or a loop around an empty one would have no limit.
        _steps += 1 + block.Children.Count;
        _depth++;
        if (_steps > MostSteps || _depth > DeepestNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw CaseEndedException.Broken(Reasons.TooManySteps.With(MostSteps, DeepestNesting));
        }

        Citation outer = _where;
        Flow flow = Flow.Next;
        for (int i = 0; i < block.Children.Count && flow == Flow.Next; i++)
        {
            ScriptNode step = block.Children[i];
            _where = outer.Under(step.Clause) with { Source = step.Source };
            flow = await StepAsync(step, variables).ConfigureAwait(false);
        }

        _where = outer;
        _depth--;
        return flow;
    }

    private async Task<Flow> StepAsync(ScriptNode step, Variables variables)
    {
        switch (step.Kind)
        {
            case ScriptKind.Break:
                return Flow.Break;
            case ScriptKind.Return:
                _returned = await KeptOperandAsync(step, variables).ConfigureAwait(false);
                return Flow.Return;
            case ScriptKind.If:
                return await BranchAsync(step, variables).ConfigureAwait(false);
            case ScriptKind.For:
                return await LoopAsync(step, variables).ConfigureAwait(false);
            case ScriptKind.Match:
                return await MatchAsync(step, variables).ConfigureAwait(false);
            case ScriptKind.Check:
                await CheckAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
            case ScriptKind.Call or ScriptKind.Function:
                await _evaluator.EvaluateAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
            case ScriptKind.Set or ScriptKind.Reply or ScriptKind.Later:
                await BehaveAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
            default:
                await ActAsync(step, variables).ConfigureAwait(false);
                return Flow.Next;
        }
    }

    private async Task ActAsync(ScriptNode step, Variables variables)
    {
        object? kept = await KeptOperandAsync(step, variables).ConfigureAwait(false);
        object? value = ScenarioWords.Plain(kept);
        switch (step.Kind)
        {
            case ScriptKind.Let:
                variables[NameOf(step)] = kept;
                break;
            case ScriptKind.Use:
                Use(NameOf(step), value);
                break;
            case ScriptKind.Send:
                await _dialogue.SendAsync(ScriptValues.Bytes(value)).ConfigureAwait(false);
                break;
            case ScriptKind.Ask:
                ByteString question = ScriptValues.Bytes(value);
                TimeSpan? within = await WithinAsync(step, variables).ConfigureAwait(false);
                await Host.AskAsync(question, _where, within).ConfigureAwait(false);
                break;
            case ScriptKind.Wait:
                await _dialogue.WaitAsync(ScriptValues.Duration(value)).ConfigureAwait(false);
                break;
            case ScriptKind.Baud:
                await _dialogue.SetSpeedAsync(ScriptValues.Integer(value, 1, FastestLine)).ConfigureAwait(false);
                break;
            case ScriptKind.Observe:
                Prose expected = await _evaluator.SaidAsync(step.Children[1], variables).ConfigureAwait(false);
                await _dialogue.ObserveAsync(ScenarioWords.Said(kept), expected, _where).ConfigureAwait(false);
                break;
            case ScriptKind.Operate:
                Prose? undoing = step.Children is [_, var second]
                    ? await _evaluator.SaidAsync(second, variables).ConfigureAwait(false)
                    : null;
                await _dialogue.Attendant.OperateAsync(ScenarioWords.Said(kept), undoing).ConfigureAwait(false);
                break;
            case ScriptKind.Restore:
                await DeferAsync(ScenarioWords.Said(kept), step.Children[1], new Variables(variables)).ConfigureAwait(false);
                break;
            default:
                Say(Keywords.Parse<SayKind>(NameOf(step)), ScenarioWords.Said(kept));
                break;
        }
    }

    private async Task BehaveAsync(ScriptNode step, Variables variables)
    {
        ScriptNode first = step.Children[0];
        if (first.Kind == ScriptKind.Outcome)
        {
            Device.Reply(OutcomePattern.Parse(NameOf(first)));
            return;
        }

        object? value = await _evaluator.EvaluateAsync(first, variables).ConfigureAwait(false);
        switch (step.Kind)
        {
            case ScriptKind.Reply:
                Device.Reply(new TextPattern(ScriptValues.Bytes(value).ToText()));
                break;
            case ScriptKind.Later:
                var captured = new Variables(variables);
                Device.Later(ScriptValues.Duration(value), () => RunAfreshAsync(step.Children[1], captured));
                break;
            case ScriptKind.Set when step.Children is [_, var place]:
                object? at = await _evaluator.EvaluateAsync(place, variables).ConfigureAwait(false);
                Device.Set(NameOf(step), value, ScriptValues.Whole(at));
                break;
            default:
                Device.Set(NameOf(step), value, place: null);
                break;
        }
    }

    /// <summary>Steps that were put off have limits of their own: a case that ran into one must still be able to put things back.</summary>
    private Task RunAfreshAsync(ScriptNode steps, Variables variables)
    {
        _steps = 0;
        _depth = 0;
        return RunAsync(steps, variables);
    }

    private void Use(string name, object? value)
    {
        Settings settings = _dialogue.Settings;
        FieldDescriptor setting = settings.Protocol.Settings.First(declared => declared.Name == name);
        _dialogue.Settings = settings.With(name, FieldValues.TypedFor(setting, value));
    }

    /// <summary>The steps see the variables and settings as they are now.</summary>
    private async Task DeferAsync(Prose what, ScriptNode steps, Variables variables)
    {
        Settings settings = _dialogue.Settings;
        IEnumerable<string> used = Foresight.VariablesIn(steps).Where(variables.ContainsKey);
        List<string> oldValues = [.. used.Select(name => $"{name} = {ScriptValues.Show(ScenarioWords.Plain(variables[name]))}")];
        List<ForeseenStep> foreseen = await Foresight.StepsAsync(steps, variables, _evaluator).ConfigureAwait(false);
        Host.Defer(new Restoration(what, oldValues, foreseen, RestoreAsync));

        Task RestoreAsync()
        {
            _dialogue.Settings = settings;
            return RunAfreshAsync(steps, variables);
        }
    }

    private void Say(SayKind? kind, Prose text)
    {
        switch (kind)
        {
            case SayKind.Note:
                _dialogue.Note(_where.Locate(Remarks.ScenarioNote.With(text)));
                break;
            case SayKind.Changed:
                _dialogue.Changed(_where.Locate(Remarks.ScenarioChange.With(text)));
                break;
            case SayKind.Fail:
                _dialogue.Fail(_where, Reasons.NotSo.With(text, _dialogue.LastHeard));
                break;
            case SayKind.Skip:
                throw CaseEndedException.Skipped(_where.Locate(Reasons.ScenarioSkips.With(text)));
            default:
                // Also for a kind that a later generator knows and this kit does not: it must not pass.
                throw CaseEndedException.Inconclusive(_where.Locate(Reasons.ScenarioCannotTell.With(text)));
        }
    }

    private async Task<Flow> BranchAsync(ScriptNode step, Variables variables)
    {
        bool holds = ScriptValues.Flag(await KeptOperandAsync(step, variables).ConfigureAwait(false));
        ScriptNode? branch = step.Children.ElementAtOrDefault(holds ? 1 : 2);
        return branch is null ? Flow.Next : await ExecuteAsync(branch, variables).ConfigureAwait(false);
    }

    private async Task<Flow> LoopAsync(ScriptNode step, Variables variables)
    {
        object? elements = await KeptOperandAsync(step, variables).ConfigureAwait(false);
        foreach (object? element in ScriptValues.List(elements))
        {
            variables[NameOf(step)] = element;
            Flow flow = await ExecuteAsync(step.Children[1], variables).ConfigureAwait(false);
            if (flow != Flow.Next)
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }
        }

        return Flow.Next;
    }

    private async Task<Flow> MatchAsync(ScriptNode step, Variables variables)
    {
        var patterns = new List<Pattern>();
        var armOfPattern = new List<ScriptNode>();
        foreach (ScriptNode candidate in step.Children)
        {
            foreach (ScriptNode pattern in candidate.Children.Skip(1))
            {
                patterns.Add(await _evaluator.PatternAsync(pattern, variables).ConfigureAwait(false));
                armOfPattern.Add(candidate);
            }
        }

        TimeSpan? within = await WithinAsync(step, variables).ConfigureAwait(false);
        Matched matched = await _dialogue.ExpectAsync(patterns, _where, within).ConfigureAwait(false);
        ScriptNode arm = armOfPattern[matched.Index];
        variables[NameOf(arm)] = matched.Value;
        return await ExecuteAsync(arm.Children[0], variables).ConfigureAwait(false);
    }

    private async Task CheckAsync(ScriptNode step, Variables variables)
    {
        (bool holds, object?[] operands) = await TestAsync(step.Children[0], variables).ConfigureAwait(false);
        if (holds)
        {
            return;
        }

        // When a comparison or a test of a value fails, that value is what was found.
        Prose expected = await _evaluator.SaidAsync(step.Children[1], variables).ConfigureAwait(false);
        Fault reason = operands is [var tested, ..]
            ? Reasons.CheckedValue.With(expected, Found(tested))
            : Reasons.NotSo.With(expected, _dialogue.LastHeard);
        _dialogue.Fail(_where, reason);
    }

    /// <summary>Whether a condition holds and, if it is one comparison or test or the negation of one, the operands of that.</summary>
    private async Task<(bool Holds, object?[] Operands)> TestAsync(ScriptNode condition, Variables variables)
    {
        if (OperationOf(condition) is Operation.And or Operation.Or)
        {
            return await TestEitherAsync(condition, variables).ConfigureAwait(false);
        }

        bool isNegated = OperationOf(condition) == Operation.Not;
        ScriptNode test = isNegated ? condition.Children[0] : condition;
        if (test is not { Kind: ScriptKind.Function, Children.Count: > 0 } || SkipsOperands(test) || AsksOperator(test))
        {
            return (ScriptValues.Flag(await _evaluator.EvaluateAsync(condition, variables).ConfigureAwait(false)), []);
        }

        // The operands are evaluated once only, since one may ask the device.
        object?[] operands = await _evaluator.OperandsAsync(test, variables).ConfigureAwait(false);
        return (ScriptValues.Flag(_evaluator.Apply(test, operands)) != isNegated, operands);
    }

    /// <summary>Of two tests, the operands are those of the last that had to be made: it is the one that decided.</summary>
    private async Task<(bool Holds, object?[] Operands)> TestEitherAsync(ScriptNode both, Variables variables)
    {
        (bool Holds, object?[] Operands) first = await TestAsync(both.Children[0], variables).ConfigureAwait(false);
        bool decides = first.Holds == (OperationOf(both) == Operation.Or);
        return decides ? first : await TestAsync(both.Children[1], variables).ConfigureAwait(false);
    }

    /// <summary>The value of a step's first child, or none.</summary>
    private async ValueTask<object?> KeptOperandAsync(ScriptNode step, Variables variables) =>
        step.Children.Count == 0 ? null : await _evaluator.KeepAsync(step.Children[0], variables).ConfigureAwait(false);

    private async ValueTask<TimeSpan?> WithinAsync(ScriptNode step, Variables variables) =>
        step.Within is null ? null : ScriptValues.Duration(await _evaluator.EvaluateAsync(step.Within, variables).ConfigureAwait(false));
}
