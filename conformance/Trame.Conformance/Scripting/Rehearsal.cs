using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Variables = System.Collections.Generic.Dictionary<string, object?>;

namespace Trame.Conformance.Scripting;

/// <summary>
/// Plays a scenario with no device, taking each step's first pattern to be what happens, and keeps the exchanges.
/// It never waits, so its tasks are complete as soon as they are made.
/// </summary>
internal sealed class Rehearsal(ConfiguredProtocol spec, AnswerBook? book = null) : IHostDialogue
{
    private readonly Stack<Restoration> _deferred = [];
    private ByteString? _question;

    public Settings Settings { get; set; } = spec.Settings;

    public Phrase LastHeard => Phrases.NoReplyYet;

    public IAttendant Attendant { get; } = new NoAttendant();

    public List<RehearsedExchange> Exchanges { get; } = [];

    /// <summary>A request without its sequence number, if its bytes on the line vary. Otherwise null.</summary>
    public static ByteString? KeyOf(Protocol protocol, ByteString request)
    {
        CommandDescriptor? command = protocol.Identify(request);
        FieldDescriptor? sequence = protocol.Descriptor.SequenceOf(command);
        bool varies = sequence is not null || protocol.Descriptor.Delivery is not null;
        return varies ? SequenceField.Stamp(command?.Request, request, sequence?.Min) : default(ByteString?);
    }

    /// <summary>Plays some steps, and then their restores.</summary>
    public void Play(ScriptNode steps, Variables variables)
    {
        InterpreterAt(Citation.None).RunAsync(steps, variables).GetAwaiter().GetResult();
        while (_deferred.TryPop(out Restoration? restoration))
        {
            restoration.RunAsync().GetAwaiter().GetResult();
        }
    }

    public object? Evaluate(ScriptNode expression, Variables variables, Citation where) =>
        InterpreterAt(where).EvaluateAsync(expression, variables).GetAwaiter().GetResult();

    public Task SendAsync(ByteString bytes)
    {
        _question = null;
        Exchanges.Add(new RehearsedExchange(bytes));
        return Task.CompletedTask;
    }

    public Task AskAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        _question = question;
        Exchanges.Add(new RehearsedExchange(KeyOf(spec.Protocol, question) ?? Wrap(spec.Descriptor.RequestCarrier, question)));
        return Task.CompletedTask;
    }

    public Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null)
    {
        (ByteString? reply, object? value) = Imagine((patterns[0] as EventPattern)?.Message ?? patterns[0]);
        if (reply is { } content && Exchanges is [.., var exchange])
        {
            Keep(content, patterns[0], exchange);
        }

        _question = patterns[0] is EventPattern ? _question : null;
        return Task.FromResult(new Matched(Index: 0, value));
    }

    public Task WaitAsync(TimeSpan time) => Task.CompletedTask;

    public Task SetSpeedAsync(int baud) => Task.CompletedTask;

    public Task ObserveAsync(Prose part, Prose expected, Citation where) => Task.CompletedTask;

    public void Fail(Citation where, Fault reason) { }

    public void Doubt(Citation where, Fault reason) { }

    public void Note(Fault note) { }

    public void Changed(Fault change) { }

    public void Defer(Restoration restoration) => _deferred.Push(restoration);

    public TimeSpan Elapsed() => TimeSpan.Zero;

    private void Keep(ByteString content, Pattern pattern, RehearsedExchange exchange)
    {
        if (pattern is EventPattern)
        {
            exchange.Events.Add(content);
        }
        else if (_question is not { } question)
        {
            // What follows a 'send' is expected as it is on the line, and so has its frame already.
            exchange.Reply.AddRange(content.Span);
        }
        else if (KeyOf(spec.Protocol, question) is null)
        {
            exchange.Reply.AddRange(Wrap(spec.Descriptor.AnswerCarrier, content));
        }
        else
        {
            exchange.Answer = content;
        }
    }

    private Interpreter InterpreterAt(Citation where) => new(this, ScriptContext.WithoutRun(spec.Descriptor), where);

    private byte[] Wrap(Carrier? carrier, ByteString content) => new Carriage(carrier, Settings).Wrap(content);

    /// <summary>A reply that a pattern would match, and the value that the match would give.</summary>
    private (ByteString? Reply, object? Value) Imagine(Pattern pattern)
    {
        CommandDescriptor? command = _question is { } asked ? spec.Protocol.Identify(asked) : null;
        switch (pattern)
        {
            case TextPattern exact:
                return (exact.Bytes, exact.Bytes.ToText());
            case MessagePattern typed:
                MessageValue sample = book?.Samples.With(typed) ?? throw CaseEndedException.Skipped(Reasons.NoValueFits.With());
                MessageValue message = AnswerFitter.Fit(
                    command,
                    _question.GetValueOrDefault(),
                    sample,
                    typed.Fields.Select(field => field.Name)
                );
                return (new ByteString(message.Encode()), message);
            case OutcomePattern { Kind: OutcomeKind.Silence } silence:
                return (null, silence.Word);
            case OutcomePattern { Kind: OutcomeKind.Done } done:
                return (AnswerBook.FirstSpelling(command?.Done), done.Word);
            case OutcomePattern { Kind: OutcomeKind.Refused } refused:
                return (_question is { } turnedDown ? book?.RefusalOf(turnedDown) : null, refused.Word);
            default:
                ByteString? answer = _question is { } question ? book?.ReplyTo(question) : null;
                return (answer, answer?.ToText());
        }
    }
}
