using Trame.Conformance.Recordings;
using Trame.Devices;

namespace Trame.Conformance.Tests;

public class OperatorTests
{
    private const string Lift = "lift the float";
    private const string LetGo = "let the float go";

    private static readonly ConformanceSuite Suite = new(Tank.TankProtocol.Descriptor);

    [Theory]
    [InlineData(250, Verdict.Pass)]
    [InlineData(12, Verdict.Fail)]
    public async Task A_reading_is_compared_and_what_was_moved_is_put_back(int dial, Verdict verdict)
    {
        var person = new Person { Dial = dial };

        Report report = await RunAsync("dial", person);

        Assert.Equal(verdict, report.Results.Single().Verdict);
        Assert.Equal([Lift, "the dial", LetGo], person.Asked);
        Assert.Empty(report.LeftChanged);
    }

    [Theory]
    [InlineData("dial", "it needs an operator to lift the float")]
    [InlineData("lamp", "it needs an operator to read the lamp")]
    public async Task With_no_operator_a_case_says_what_it_needed_and_sends_nothing(string name, string reason)
    {
        CaseResult result = (await RunAsync(name, person: null)).Results.Single();

        Assert.Equal((Verdict.Inconclusive, reason), (result.Verdict, result.Reason));
        Assert.DoesNotContain(result.Dialogue, line => line.Direction == Direction.Sent);
    }

    [Fact]
    public async Task A_step_that_is_not_reached_needs_nobody()
    {
        CaseResult result = (await RunAsync("only_when_empty", person: null)).Results.Single();

        Assert.Equal((Verdict.Pass, "called 1"), (result.Verdict, result.Notes.Single()));
    }

    [Fact]
    public async Task What_was_declined_is_not_asked_to_be_undone()
    {
        var person = new Person { Declines = Lift };

        Report report = await RunAsync("dial", person);

        Assert.Equal("the operator declined to lift the float", report.Results.Single().Reason);
        Assert.Equal([Lift], person.Asked);
        Assert.Empty(report.LeftChanged);
    }

    [Fact]
    public async Task What_is_not_put_back_is_listed()
    {
        Report report = await RunAsync("dial", new Person { Declines = LetGo });

        Assert.Equal(["someone has yet to let the float go"], report.LeftChanged);
    }

    [Fact]
    public async Task Nothing_is_asked_to_be_undone_twice()
    {
        var person = new Person();

        await RunAsync("undoes_itself", person);

        Assert.Equal([Lift, Lift, LetGo], person.Asked);
    }

    [Fact]
    public async Task An_interrupted_run_waits_for_nobody_and_lists_what_may_have_moved()
    {
        using var interrupt = new CancellationTokenSource();
        var person = new Person { OnAsked = interrupt.Cancel };

        Report report = await RunAsync("dial", person, interrupt.Token);

        Assert.Equal([Lift], person.Asked);
        Assert.Equal(["someone has yet to let the float go"], report.LeftChanged);
    }

    [Fact]
    public async Task The_default_simulator_fails_no_case_and_troubles_nobody()
    {
        var person = new Person();

        Report report = await ConformanceRun.RunAsync([Suite], RunTarget.Simulators, new RunOptions { Operator = person });

        Assert.Equal((3, 0, 0), (report.Count(Verdict.Inconclusive), report.Count(Verdict.Fail), report.Count(Verdict.Error)));
        Assert.Empty(person.Asked);
    }

    [Theory]
    [InlineData(true, null)]
    [InlineData(true, Lift)]
    [InlineData(true, LetGo)]
    [InlineData(true, "the dial")]
    [InlineData(false, null)]
    public async Task A_replay_has_the_operators_answers(bool isAttended, string? declines)
    {
        Report live = await RunAsync("tank/", isAttended ? new Person { Dial = -1.5m, Declines = declines } : null);

        Report replayed = await ConformanceRun.RunAsync([Suite], RunTarget.Replay(DialogueRecording.Parse(live.ToRecording(), "run.txt")));

        Assert.Equal(
            live.Results.Select(each => (each.Verdict, each.Reason)),
            replayed.Results.Select(each => (each.Verdict, each.Reason))
        );
        Assert.Equal(live.LeftChanged, replayed.Results.SelectMany(each => each.LeftChanged).Distinct());
    }

    private static Task<Report> RunAsync(string only, Person person, CancellationToken cancellationToken = default)
    {
        var clock = new VirtualClock();
        RunTarget device = RunTarget.Device(new SimulatedLink(Suite.CreateSimulator(clock).OpenPort(), clock), "tank");
        return ConformanceRun.RunAsync([Suite], device, new RunOptions { Only = [only], Operator = person }, cancellationToken);
    }

    private sealed class Person : IOperator
    {
        public decimal Dial { get; init; }

        public string Declines { get; init; }

        public Action OnAsked { get; init; }

        public List<string> Asked { get; } = [];

        public Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken) =>
            Task.FromResult<bool?>(Obliges(part, cancellationToken) ? expected == "green" : null);

        public Task<bool> OperateAsync(string action, CancellationToken cancellationToken) =>
            Task.FromResult(Obliges(action, cancellationToken));

        public Task<decimal?> ReadAsync(string part, CancellationToken cancellationToken) =>
            Task.FromResult<decimal?>(Obliges(part, cancellationToken) ? Dial : null);

        private bool Obliges(string request, CancellationToken cancellationToken)
        {
            Asked.Add(request);
            OnAsked?.Invoke();
            cancellationToken.ThrowIfCancellationRequested();
            return request != Declines;
        }
    }
}
