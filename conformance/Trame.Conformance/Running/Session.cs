using System.Globalization;
using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>One case's dialogue with a device. Everything that the device sends is held strictly against the standard.</summary>
internal sealed class Session(Bench bench, ConformanceCase @case, CancellationToken cancellationToken) : IDialogue
{
    private Asked? _asked;
    private bool _hasIgnoredRefusal;

    public Bench Bench { get; } = bench;

    public TappedLink Link => Bench.Link;

    public StrayInput Stray => field ??= new(this);

    public Settings Settings { get; set; } = bench.Suite.Settings;

    public CancellationToken CancellationToken { get; set; } = cancellationToken;

    /// <summary>While something is put back, a device's departures must not stop that.</summary>
    public bool IsTolerant { get; set; }

    public List<string> Notes { get; } = [];

    public List<string> LeftChanged { get; } = [];

    /// <summary>The commands above a read that were asked, and not refused.</summary>
    public List<CommandDescriptor> Writes { get; } = [];

    public Stack<Restoration> Deferred { get; } = [];

    /// <summary>Why the case cannot pass, though it runs to its end.</summary>
    public string? Undecided { get; private set; }

    public bool WasObserved { get; private set; }

    public async Task SendAsync(ByteString bytes)
    {
        DropReply();

        // The reply may be in another mode than the last question's, in which DC3 can be a checksum.
        Link.Pacing.ObeysFlowControl = false;
        await Link.WriteAsync(bytes.Memory, CancellationToken).ConfigureAwait(false);
    }

    public async Task AskAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        DropReply();
        CommandDescriptor? command = Bench.Suite.Protocol.Identify(question);
        if (command?.Effect > @case.Effect)
        {
            throw CaseEndedException.Broken(
                $"the case is classed as {@case.Effect.Word()}, and would send {command.Name}, which is {command.Effect.Word()}"
            );
        }

        await Link.Pacing.AwaitTurnAsync(CancellationToken).ConfigureAwait(false);
        await RequireQuietAsync(where).ConfigureAwait(false);
        _asked = await new Questioner(this, where).AskAsync(question, command, within).ConfigureAwait(false);
        if (command is { Effect: > Effect.Read } && _asked.Reply.Kind != ReplyKind.Refused)
        {
            Writes.Add(command);
        }
    }

    public async Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null)
    {
        Bench.Censor.Learn(patterns);
        if (_asked is not { } asked)
        {
            return await new WireMatcher(this, patterns, where).MatchAsync(within ?? Bench.Timeout).ConfigureAwait(false);
        }

        _asked = null;
        return asked.Match(patterns)
            ?? throw CaseEndedException.Failed(where, string.Join(" or ", patterns), asked.ToString(), asked.Reply.Kind == ReplyKind.None);
    }

    public Task WaitAsync(TimeSpan time) => Link.WaitAsync(time, CancellationToken);

    public async Task ObserveAsync(string part, string expected, Citation where)
    {
        if (Bench.Connection.Observable is { } simulator)
        {
            string shown = simulator.Observe(part) ?? "nothing";
            Judge(shown == expected, shown);
            return;
        }

        bool? isShown = null;
        if (Bench.Replay is { } replay)
        {
            isShown = replay.NextInput("operator") switch
            {
                "yes" => true,
                "no" => false,
                _ => null,
            };
        }
        else if (Bench.Options.Operator is { } person)
        {
            isShown = await person.ConfirmAsync(Bench.Mask(part), Bench.Mask(expected), CancellationToken).ConfigureAwait(false);
        }

        Judge(isShown, "that the operator sees something else");

        void Judge(bool? isRight, string actual)
        {
            Link.LogInput($"operator {isRight switch { true => "yes", false => "no", null => "none" }}");
            WasObserved |= isRight is not null;
            Undecided ??= isRight is null ? $"nothing on the line shows it, and no operator confirmed that {part} shows {expected}" : null;
            if (isRight == false)
            {
                Fail(where, $"that {part} shows {expected}", actual);
            }
        }
    }

    public void Fail(Citation where, string expected, string actual) => throw CaseEndedException.Failed(where, expected, actual);

    public void Note(string text) => Notes.Add(text);

    public void Changed(string what) => LeftChanged.Add(what);

    /// <summary>Lists a write of which nothing more is known.</summary>
    public void ChangedBy(CommandDescriptor command) => Changed($"whatever {command.Name} sets");

    public void Defer(Restoration restoration)
    {
        var plan = new RestorePlan(Bench, restoration.Foreseen);
        plan.LearnSecrets();
        if (plan.Refusal() is { } refused)
        {
            throw new CaseEndedException(
                Verdict.Skipped,
                $"putting back {restoration.What} would take {refused.Name}, so nothing was changed: it needs --allow {refused.Effect.AllowWord()}"
            );
        }

        try
        {
            Bench.Journal?.Keep(@case.Id, Bench.Mask(restoration.What), restoration.OldValues.Select(Bench.Mask));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error.Message.TrimEnd('.');
            throw CaseEndedException.Broken($"the change was not made, since the journal cannot keep the old value: {cause}");
        }

        Deferred.Push(restoration);
    }

    /// <summary>A refusal that no step looks at still means that the old value is not back.</summary>
    public async Task RestoreAsync(Restoration restoration)
    {
        (_asked, _hasIgnoredRefusal) = (null, false);
        await restoration.RunAsync().ConfigureAwait(false);
        DropReply();
        if (_hasIgnoredRefusal)
        {
            Changed($"{restoration.What} could not be put back");
        }
    }

    public TimeSpan Elapsed()
    {
        long seconds = long.TryParse(Bench.Replay?.NextInput("elapsed"), NumberStyles.None, CultureInfo.InvariantCulture, out long recorded)
            ? Math.Min(recorded, int.MaxValue)
            : (long)Math.Round(Link.Elapsed.TotalSeconds);
        Link.LogInput(FormattableString.Invariant($"elapsed {seconds}"));
        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>A device that answers questions says nothing unasked, except what its spec declares.</summary>
    public async Task RequireQuietAsync(Citation where)
    {
        if (await Stray.HasAnyAsync().ConfigureAwait(false) && !IsTolerant)
        {
            Fail(where, "nothing more from the device", Excerpt());
        }
    }

    /// <summary>Drops the last reply, and what comes until the line is quiet.</summary>
    public Task DrainAsync()
    {
        _asked = null;
        return Stray.DrainAsync();
    }

    /// <summary>The input that nobody has taken, fit to show.</summary>
    public string Excerpt() => Bench.Censor.Excerpt(new(Link.Pending.Span));

    private void DropReply()
    {
        _hasIgnoredRefusal |= _asked?.Reply.Kind == ReplyKind.Refused;
        _asked = null;
    }
}
