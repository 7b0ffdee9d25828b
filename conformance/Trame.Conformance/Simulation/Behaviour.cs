using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Conformance.Simulation;

/// <summary>Runs a spec's <c>on</c> and <c>every</c>, and holds the state that they share.</summary>
internal sealed class Behaviour(ConfiguredProtocol spec, SimulatedDevice device, Agenda agenda)
{
    /// <summary>A shorter period would keep a processor busy, and no line could carry what it sends.</summary>
    private static readonly TimeSpan ShortestPeriod = TimeSpan.FromMilliseconds(10);

    private readonly List<HandlerDescriptor> _handlers = [.. spec.Descriptor.Handlers.Where(handler => handler.Period is null)];

    /// <summary>The settings, and the state as it is now.</summary>
    public Settings State { get; set; } = spec.Settings;

    public SimulatedDevice Device => device;

    public Agenda Agenda => agenda;

    public required Action<string> OnNote { get; init; }

    /// <summary>Hears of a mistake in the spec. The handler that has it ends there.</summary>
    public required Action<Fault> OnMistake { get; init; }

    public bool TakesAny => HandlerOf(command: null) is not null;

    public void Start()
    {
        foreach (HandlerDescriptor handler in spec.Descriptor.Handlers.Where(each => each.Period is not null))
        {
            // Whoever hears of a mistake is not listening yet.
            agenda.Add(TimeSpan.Zero, () => Schedule(handler));
        }
    }

    /// <param name="incoming">What a port has received.</param>
    /// <param name="command">Its command, or null if it is none that this device has.</param>
    /// <returns>False if the spec does not say what the device does with it.</returns>
    public bool TryTake(Incoming incoming, CommandDescriptor? command)
    {
        bool isForDevice = incoming.Request is not null || incoming.IsBadLine;
        if (!isForDevice || HandlerOf(command) is not { } handler)
        {
            return false;
        }

        ByteString bytes = incoming.Request ?? incoming.Sent;
        object? request = command is null ? bytes.ToText() : command.Request.ValueOf(bytes);
        Interpreter interpreter = InterpreterOf(handler, new HandlerRun(this, incoming, command));
        Run(() => interpreter.RunAsync(handler.Body, new() { ["request"] = request, ["wire"] = incoming.Sent.ToText() }));
        return true;
    }

    /// <summary>A device never waits inside a handler, so the task is complete as soon as it is made.</summary>
    public void Run(Func<Task> steps)
    {
        try
        {
            steps().GetAwaiter().GetResult();
        }
        catch (RepliedException)
        {
            // The reply ends the handler, from however deep in its routines.
        }
        catch (CaseEndedException mistake)
        {
            OnMistake(mistake.Reason);
        }
    }

    private HandlerDescriptor? HandlerOf(CommandDescriptor? command) => _handlers.Find(handler => handler.Command == command?.Name);

    private Interpreter InterpreterOf(HandlerDescriptor handler, HandlerRun run) =>
        new(run, ScriptContext.WithoutRun(spec.Descriptor), new Citation("", handler.Source));

    /// <summary>The period is worked out anew each time, since it may be a state.</summary>
    private void Schedule(HandlerDescriptor handler)
    {
        Interpreter interpreter = InterpreterOf(handler, new HandlerRun(this, incoming: null, command: null));
        Run(ScheduleAsync);

        async Task ScheduleAsync()
        {
            TimeSpan period = ScriptValues.Duration(
                await interpreter.EvaluateAsync(handler.Period ?? handler.Body, []).ConfigureAwait(false)
            );
            agenda.Add(period > ShortestPeriod ? period : ShortestPeriod, Tick);
        }

        void Tick()
        {
            // A mistake that is thrown to a case must not stop the clock.
            try
            {
                Run(() => interpreter.RunAsync(handler.Body, []));
            }
            finally
            {
                Schedule(handler);
            }
        }
    }
}
