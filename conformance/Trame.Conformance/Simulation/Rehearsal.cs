using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Simulation;

/// <summary>Plays a scenario with no device, taking each step's first pattern to be what happens, and keeps the cues.</summary>
internal sealed class Rehearsal(ConformanceSuite suite, AnswerBook? book = null) : IDialogue
{
    private readonly Stack<Func<Task>> _deferred = [];
    private ByteString? _question;

    public Settings Settings { get; set; } = suite.Settings;

    public List<Cue> Cues { get; } = [];

    public async Task FinishAsync()
    {
        while (_deferred.TryPop(out Func<Task>? restore))
        {
            await restore().ConfigureAwait(false);
        }
    }

    public Task SendAsync(ByteString bytes)
    {
        _question = null;
        Cues.Add(new(bytes));
        return Task.CompletedTask;
    }

    public Task AskAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        _question = question;
        Cues.Add(new(new Carriage(suite.Descriptor.RequestCarrier, Settings).Wrap(question)));
        return Task.CompletedTask;
    }

    public Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null)
    {
        CommandDescriptor? command = _question is { } asked ? suite.Protocol.Identify(asked) : null;
        MessageValue? message = patterns[0] is MessagePattern typed ? book?.Samples.With(typed) : null;
        ByteString? reply = patterns[0] switch
        {
            TextPattern exact => ByteString.FromText(exact.Text),
            MessagePattern => message is null
                ? throw new CaseEndedException(Verdict.Skipped, "no value fits the pattern")
                : new ByteString(message.Encode()),
            var outcome when outcome == OutcomePattern.Silence => default(ByteString?),
            var outcome when outcome == OutcomePattern.Done || outcome == OutcomePattern.Refused => (
                outcome == OutcomePattern.Done ? command?.Done : command?.Refused
            )
                is [var spelling, ..]
                ? spelling
                : default(ByteString?),
            _ => _question is { } question ? book?.ReplyTo(question) : null,
        };
        if (reply is { } content && Cues is [.., var cue])
        {
            cue.Reply.AddRange(_question is null ? content.Span : new Carriage(suite.Descriptor.AnswerCarrier, Settings).Wrap(content));
        }

        _question = null;
        bool givesItsName = patterns[0] is OutcomePattern && patterns[0] != OutcomePattern.Data && patterns[0] != OutcomePattern.Any;
        return Task.FromResult(new Matched(0, givesItsName ? ((OutcomePattern)patterns[0]).Name : (object?)message ?? reply?.ToText()));
    }

    public Task WaitAsync(TimeSpan time) => Task.CompletedTask;

    public Task ObserveAsync(string part, string expected, Citation where) => Task.CompletedTask;

    public void Fail(Citation where, string expected, string actual) { }

    public void Note(string text) { }

    public void Changed(string what) { }

    public void Defer(Restoration restoration) => _deferred.Push(restoration.RunAsync);

    public TimeSpan Elapsed() => TimeSpan.Zero;
}
