using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Formats;
using Trame.Conformance.Safety;
using Trame.Conformance.Steps;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Running.AsHost;

/// <summary>
/// A session in which the kit is the host: it can also ask through the protocol's procedure, and put back what it changes.
/// </summary>
/// <param name="bench">The device.</param>
/// <param name="case">The case, whose effect is the most that may be asked.</param>
/// <param name="journal">Where old values are kept, if anywhere.</param>
/// <param name="cancellationToken">Interrupts the case.</param>
internal sealed class HostSession(Bench bench, ConformanceCase @case, Journal? journal, CancellationToken cancellationToken)
    : Session(bench, cancellationToken),
        IHostSession
{
    private const int MostEchoes = 8;

    private static readonly OutcomePattern[] EveryOutcome =
    [
        OutcomePattern.Done,
        OutcomePattern.Data,
        OutcomePattern.Any,
        OutcomePattern.Silence,
    ];

    private PendingReply? _reply;
    private bool _hasIgnoredRefusal;

    /// <summary>Whether a device's departures are let pass, as they must be while something is put back.</summary>
    public bool IsTolerant { get; set; }

    /// <summary>The commands above a read that were asked, and not refused.</summary>
    public List<CommandDescriptor> Writes { get; } = [];

    public Stack<Restoration> Deferred { get; } = [];

    public LastTurn LastTurn => field ??= new LastTurn(Link);

    /// <summary>The read that opened the case, if it got a reply. Coming first, it depends on nothing that the case did.</summary>
    public ByteString? OpeningRead { get; private set; }

    public bool IsDatagram => Link.IsDatagram;

    public string Clause => @case.Clause;

    public Openings Openings { get; } = new(bench);

    public EventWatch Events => field ??= new EventWatch(this);

    public Reply? LastReply => _reply?.Reply;

    public SequenceCounter Counter => Link.Counter;

    public bool IsDone(string setUp) => Openings.IsDone(setUp);

    public void NoteDone(string setUp) => Openings.NoteDone(setUp);

    public void PinSequence(decimal number) => Link.Counter.Pinned = number;

    public override Task TakeTransferAsync() => Bench.Descriptor.Delivery is null ? Task.CompletedTask : Events.TakeTransferAsync();

    public override async Task SendAsync(ByteString bytes)
    {
        DropReply();
        LastTurn.Begin(isByHand: true);
        await base.SendAsync(bytes).ConfigureAwait(false);

        // A stream that is started by hand is allowed too, and stopped when the case ends.
        if (DeviceOutput.Of(Bench.Descriptor).Streamed.Count > 0)
        {
            IEnumerable<SentRequest> made = new RequestFinder(Bench.Protocol).In(bytes.Span.ToArray());
            made.Where(request => request is { IsSound: true, Command.Streams: not null })
                .ToList()
                .ForEach(start => NoteDone(start.Command?.Name ?? ""));
        }
    }

    /// <summary>A recording has each request in one line, and no device to be slow for.</summary>
    public void SendBytewise() => Link.SendsBytewise = Bench.Replay is null;

    public Task AskAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        CommandDescriptor? command = Bench.Protocol.Identify(question);
        if (command?.Effect > @case.Effect)
        {
            throw CaseEndedException.Broken(Reasons.Misclassed.With(@case.Effect.Word(), command.Name, command.Effect.Word()));
        }

        if (command is not null && Bench.Descriptor.CommandNamed(command.Until) is { } closer && closer.Effect > Bench.Allow)
        {
            throw CaseEndedException.Skipped(
                Reasons.RestoreNotAllowed.With(Closer.WhatIsOpenedBy(command), closer.Name, closer.Effect.AllowWord())
            );
        }

        return AskAboveItsClassAsync(question, where, within);
    }

    /// <summary>Asks what the kit itself owes the device, whatever the case is classed as. It still passes the gate.</summary>
    public async Task AskAboveItsClassAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        DropReply();
        CommandDescriptor? command = Bench.Protocol.Identify(question);

        await Link.Pacing.AwaitTurnAsync(CancellationToken).ConfigureAwait(false);
        await RequireQuietAsync(where).ConfigureAwait(false);
        bool isOpening = Link.Substitute is null && Settings == Bench.Spec.Settings && !Link.Log.Exists(IsSent);
        LastTurn.Begin(isByHand: Link.Substitute is not null);
        _reply = await new Turn(this, command, where).AskAsync(question, within).ConfigureAwait(false);
        if (isOpening && command is { Effect: Effect.Read, After: null, Until: null } && _reply.Kind != OutcomeKind.Silence)
        {
            OpeningRead = question;
        }

        if (command is { Effect: > Effect.Read } && _reply.Kind != OutcomeKind.Refused)
        {
            Writes.Add(command);
        }
    }

    public async Task AskWithoutRestoreAsync(CommandDescriptor command, ByteString question, Citation where)
    {
        int entriesBefore = Link.Log.Count;
        try
        {
            await AskAsync(question, where).ConfigureAwait(false);
        }
        finally
        {
            // However the exchange ended, the device may have obeyed what it got.
            bool wasSent = Link.Log.Skip(entriesBefore).Any(IsSent);
            if (command.Effect != Effect.Read && wasSent)
            {
                ChangedBy(command);
            }
        }
    }

    public async Task<OutcomeKind> AskWithFrameAsync(ByteString question, byte[]? frame, Citation where)
    {
        // The frame was made before it could be numbered, and its reply must be known for its own.
        CommandDescriptor? command = Bench.Protocol.Identify(question);
        Link.Counter.Pinned = SequenceField.Read(command?.Request, question) ?? Bench.Descriptor.SequenceOf(command)?.Min;
        Link.Substitute = frame;
        IsTolerant = true;
        try
        {
            await AskAsync(question, where).ConfigureAwait(false);
            Matched matched = await ExpectAsync(EveryOutcome, where).ConfigureAwait(false);
            return EveryOutcome[matched.Index].Kind;
        }
        finally
        {
            Link.Substitute = null;
            IsTolerant = false;
        }
    }

    /// <summary>Lists a write of which nothing more is known. What a command opens and another closes does not stay.</summary>
    public void ChangedBy(CommandDescriptor command)
    {
        bool isPassing = command.Until is not null || Bench.Descriptor.Commands.Any(opener => opener.Until == command.Name);
        if (!isPassing || command.Effect == Effect.Destructive)
        {
            Changed(Remarks.ChangedByCommand.With(command.Name));
        }
    }

    /// <summary>It comes before the change, so a case that could not put the old value back ends here, with nothing changed.</summary>
    public void Defer(Restoration restoration)
    {
        var plan = new RestorePlan(Bench, restoration.Foreseen);
        plan.LearnSecrets();
        if (plan.Refusal() is { } refused)
        {
            throw CaseEndedException.Skipped(Reasons.RestoreNotAllowed.With(restoration.What, refused.Name, refused.Effect.AllowWord()));
        }

        try
        {
            journal?.Keep(@case.Id, Bench.Mask(restoration.What.Text), restoration.OldValues.Select(Bench.Mask));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CaseEndedException.Broken(Reasons.Because(Reasons.JournalUnwritable, error));
        }

        Deferred.Push(restoration);
    }

    public async Task RestoreAsync(Restoration restoration)
    {
        _reply = null;
        _hasIgnoredRefusal = false;
        await restoration.RunAsync().ConfigureAwait(false);

        // A refusal that no step looks at still means that the old value is not back.
        DropReply();
        if (_hasIgnoredRefusal)
        {
            Changed(Remarks.NotPutBack.With(restoration.What));
        }
    }

    /// <summary>A device that answers questions says nothing unasked, except what its spec declares.</summary>
    public async Task RequireQuietAsync(Citation where)
    {
        bool hasStrayInput = await Stray.HasAnyAsync().ConfigureAwait(false);
        if (hasStrayInput && !IsTolerant)
        {
            Fail(where, Reasons.StrayBytes.With(Excerpt()));
        }
    }

    public Task ExpectQuietAsync(TimeSpan time, Citation where) => Events.PassAsync(time, where);

    public Task ExpectOnLineAsync(Pattern pattern, Citation where)
    {
        DropReply();
        return ExpectAsync([pattern], where);
    }

    /// <summary>Drops the last reply, and what comes until the line is quiet.</summary>
    public Task DrainAsync()
    {
        _reply = null;
        return Stray.DrainAsync();
    }

    protected override Chatter CreateChatter() => Chatter.OfDevice(Bench.Spec, Openings.MayCome, SentLately);

    /// <summary>Matches the reply to the last question if no step has looked at it yet, and otherwise what comes on the line.</summary>
    protected override async Task<Matched> MatchAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan firstByte)
    {
        if (patterns.Any(pattern => pattern is EventPattern))
        {
            // A command that gives no reply leaves none for a later step to take for a silence.
            _reply = _reply?.Kind == OutcomeKind.Silence ? null : _reply;
            return await Events.MatchAsync(patterns, where, firstByte).ConfigureAwait(false);
        }

        if (_reply is not { } reply)
        {
            return await base.MatchAsync(patterns, where, firstByte).ConfigureAwait(false);
        }

        _reply = null;
        return reply.Match(patterns) ?? throw CaseEndedException.Failed(where, reply.Mismatch(patterns));
    }

    private static bool IsSent(LogEntry entry) => entry.Direction == Direction.Sent;

    private IEnumerable<ByteString> SentLately() =>
        Link.Log.Where(IsSent).TakeLast(MostEchoes).Select(entry => new ByteString([.. entry.Bytes]));

    private void DropReply()
    {
        _hasIgnoredRefusal |= _reply?.Kind == OutcomeKind.Refused;
        _reply = null;
    }
}
