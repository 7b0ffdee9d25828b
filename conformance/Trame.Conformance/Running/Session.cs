using System.Globalization;
using Trame.Conformance.Privacy;
using Trame.Conformance.Scripting;
using Trame.Conformance.Steps;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Running;

/// <summary>
/// One case's dialogue with the party under test, in the steps that either side can take. Everything that comes is held
/// strictly against the standard.
/// </summary>
internal abstract class Session(Bench bench, CancellationToken cancellationToken) : IDialogue
{
    public Bench Bench { get; } = bench;

    public TappedLink Link => Bench.Link;

    public StrayInput Stray => field ??= new StrayInput(this, CreateChatter());

    public ScriptContext Context =>
        new(Bench.Descriptor, Bench.Allow, Bench.Timeout, Bench.Target.HasSoftwareParity) { Proved = Bench.Proved };

    public Settings Settings { get; set; } = bench.Spec.Settings;

    public CancellationToken CancellationToken { get; set; } = cancellationToken;

    public List<Fault> Notes { get; } = [];

    public List<Fault> LeftChanged { get; } = [];

    /// <summary>Why the case cannot pass, though it runs to its end.</summary>
    public Fault? Undecided { get; private set; }

    public Attendant Attendant => field ??= new Attendant(this);

    public LineSpeed Speed => field ??= new LineSpeed(this);

    public bool WasObserved => Attendant.HasSeen;

    IAttendant IDialogue.Attendant => Attendant;

    public Phrase LastHeard =>
        Link.Log.FindLast(entry => entry.Direction is Direction.Received or Direction.Silence) switch
        {
            null => Phrases.NoReplyYet,
            { Direction: Direction.Silence } => Phrases.Silence,
            { IsWithheld: true } => Phrases.LastReply.With(Phrases.WithheldAnswer),
            var reply => Phrases.LastReply.With(Bench.Censor.Excerpt(reply.Bytes.ToArray())),
        };

    public virtual async Task SendAsync(ByteString bytes)
    {
        // What comes next may be in another mode than the last exchange's, in which DC3 can be a checksum.
        Link.Pacing.ObeysFlowControl = false;
        await Link.WriteAsync(bytes.Memory, CancellationToken).ConfigureAwait(false);
    }

    public Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null)
    {
        Bench.Censor.Learn(patterns);
        return MatchAsync(patterns, where, within ?? PatienceFor(patterns));
    }

    public Task WaitAsync(TimeSpan time) => Link.WaitAsync(time, CancellationToken);

    public Task SetSpeedAsync(int baud) => Speed.SetAsync(baud);

    /// <summary>Under a delivery, takes a transfer that the party under test has begun of its own accord.</summary>
    public virtual Task TakeTransferAsync() => Task.CompletedTask;

    public async Task ObserveAsync(Prose part, Prose expected, Citation where)
    {
        Sight sight = await Attendant.LookAsync(part, expected).ConfigureAwait(false);
        if (sight == Sight.None)
        {
            Doubt(where, Reasons.Unobserved.With(part, expected));
        }
        else if (sight == Sight.No)
        {
            Fail(where, OtherSight(part, expected));
        }
    }

    public void Fail(Citation where, Fault reason) => throw CaseEndedException.Failed(where, reason);

    public void Doubt(Citation where, Fault reason) => Undecided ??= where.Locate(reason);

    public void Note(Fault note) => Notes.Add(note);

    public void Changed(Fault change) => LeftChanged.Add(change);

    public TimeSpan Elapsed()
    {
        // A replay takes no time, so it is told what the clock said when it was recorded.
        string? recorded = Bench.Replay?.NextInput(InputKind.Elapsed);
        bool isRecorded = long.TryParse(recorded, NumberStyles.None, CultureInfo.InvariantCulture, out long seconds);
        seconds = isRecorded ? Math.Min(seconds, int.MaxValue) : (long)Math.Round(Link.Elapsed.TotalSeconds);
        Link.LogInput(InputKind.Elapsed, seconds.ToString(CultureInfo.InvariantCulture));
        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>Drops what comes before the first whole one of some frames, but no more than one frame's length.</summary>
    public async Task SkipToFrameAsync(FrameSet frames)
    {
        int skipped = 0;
        bool isTalking = true;
        while (isTalking && skipped < frames.MaxLength)
        {
            switch (frames.TryDecode(Link.Pending.Span, out _).Status)
            {
                case DecodeStatus.Done:
                    return;
                case DecodeStatus.Invalid:
                    Link.Pending.Skip(1);
                    skipped++;
                    break;
                default:
                    isTalking = await FetchAsync(Bench.Timeout).ConfigureAwait(false);
                    break;
            }
        }
    }

    /// <summary>Waits for more input, and says whether any came.</summary>
    public ValueTask<bool> FetchAsync(TimeSpan timeout) => Link.FetchAsync(timeout, CancellationToken);

    /// <summary>The input that nobody has taken, fit to show.</summary>
    public Phrase Excerpt() => Bench.Censor.Excerpt(new ByteString(Link.Pending.Span));

    /// <summary>The result of the case, with every secret masked that has gone over the line by now.</summary>
    /// <param name="case">The case.</param>
    /// <param name="ending">What ended it, or null if it ran to its end.</param>
    public CaseResult ResultOf(ConformanceCase @case, CaseEndedException? ending)
    {
        Censor censor = Bench.Censor;
        List<LogEntry> log = Link.Log;
        censor.Learn(log);
        Verdict unlessEnded = Undecided is null ? Verdict.Pass : Verdict.Inconclusive;
        Fault? reason = ending?.Reason ?? Undecided;
        return new CaseResult(@case, ending?.Verdict ?? unlessEnded, reason is null ? null : censor.Mask(reason))
        {
            Remarks = censor.Mask(Wording.WithoutRepeats(Notes)),
            Changes = censor.Mask(Wording.WithoutRepeats(LeftChanged)),
            Lines = new(() => censor.Render(log)),
            Duration = Link.Elapsed,
        };
    }

    /// <summary>What the party under test may say of its own accord.</summary>
    protected abstract Chatter CreateChatter();

    /// <summary>Matches what comes next on the line.</summary>
    protected virtual Task<Matched> MatchAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan firstByte) =>
        new WireMatcher(this, patterns, where).MatchAsync(firstByte);

    private Fault OtherSight(Prose part, Prose expected)
    {
        if (Bench.Connection.Observable is not { } simulator)
        {
            return Reasons.OperatorDisagrees.With(part, expected);
        }

        object found = simulator.Observe(part.Text) is { } shown ? shown : RuntimePhrases.Nothing;
        return Reasons.OtherDisplay.With(part, expected, found);
    }

    /// <summary>Where the standard gives a device its time to reply, the run's time-out only says how long a silence is.</summary>
    private TimeSpan PatienceFor(IReadOnlyList<Pattern> patterns) =>
        Bench.Protocol.ReplyTimeout is { } granted && !patterns.Contains(OutcomePattern.Silence) ? granted : Bench.Timeout;
}
