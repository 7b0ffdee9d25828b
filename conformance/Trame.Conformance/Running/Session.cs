using System.Globalization;
using Trame.Commands;
using Trame.Conformance.Privacy;
using Trame.Conformance.Recordings;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>What every case of a suite shares while it runs against a target.</summary>
internal sealed record Bench(ConformanceSuite Suite, RunTarget Target, RunOptions Options, Connection Connection, TappedLink Link, Secrets Secrets)
{
    public Effect Allow => Target.AllowUnder(Options);

    public TimeSpan Timeout => Target.Recording?.Timeout ?? Options.Timeout;

    public ReplayLink? Replay => Connection.Link as ReplayLink;
}

/// <summary>One case's dialogue with a device. Everything that the device sends is held strictly against the standard.</summary>
internal sealed class Session(Bench bench, Effect effect, CancellationToken cancellationToken) : IDialogue
{
    private Asked? _asked;

    public Bench Bench { get; } = bench;

    public TappedLink Link => Bench.Link;

    public Settings Settings { get; set; } = bench.Suite.Settings;

    public CancellationToken CancellationToken { get; set; } = cancellationToken;

    /// <summary>While something is put back, a device's departures must not stop that.</summary>
    public bool IsTolerant { get; set; }

    public List<string> Notes { get; } = [];

    public List<string> LeftChanged { get; } = [];

    public Stack<(string What, Func<Task> Restore)> Deferred { get; } = [];

    /// <summary>Why the case cannot pass, though it runs to its end.</summary>
    public string? Undecided { get; private set; }

    public bool WasObserved { get; private set; }

    public async Task SendAsync(ByteString bytes)
    {
        _asked = null;
        await Link.WriteAsync(bytes.Memory, CancellationToken).ConfigureAwait(false);
    }

    public async Task AskAsync(ByteString question, Citation where, TimeSpan? within = null)
    {
        _asked = null;
        CommandDescriptor? command = Bench.Suite.Protocol.Identify(question);
        if (command?.Effect > effect)
        {
            throw CaseEndedException.Broken($"the case is classed as {effect.Word()}, and would send {command.Name}, which is {command.Effect.Word()}");
        }

        await RequireQuietAsync(where).ConfigureAwait(false);
        _asked = await new Questioner(this, where).AskAsync(question, command, within).ConfigureAwait(false);
    }

    public async Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null)
    {
        if (_asked is not { } asked)
        {
            return await new WireMatcher(this, patterns, where).MatchAsync(within ?? Bench.Timeout).ConfigureAwait(false);
        }

        _asked = null;
        return asked.Match(patterns) ?? throw CaseEndedException.Failed(where, string.Join(" or ", patterns), asked.ToString(), asked.Reply.Kind == ReplyKind.None);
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

        bool? isShown = Bench.Replay is { } replay ? replay.NextInput("operator") switch { "yes" => true, "no" => false, _ => null }
            : Bench.Options.Operator is { } person ? await person.ConfirmAsync(Bench.Secrets.Mask(part), Bench.Secrets.Mask(expected), CancellationToken).ConfigureAwait(false)
            : null;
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

    public void Defer(string what, Func<Task> restore) => Deferred.Push((what, restore));

    public TimeSpan Elapsed()
    {
        long seconds = long.TryParse(Bench.Replay?.NextInput("elapsed"), NumberStyles.None, CultureInfo.InvariantCulture, out long recorded)
            ? Math.Min(recorded, int.MaxValue)
            : (long)Math.Round(Link.Elapsed.TotalSeconds);
        Link.LogInput(FormattableString.Invariant($"elapsed {seconds}"));
        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>Drops the fill at the start of the input, and gives how much there was.</summary>
    public int SkipFill()
    {
        int fill = Link.Pending.Span.IndexOfAnyExcept(Settings.Protocol.Fill.Span) is >= 0 and var first ? first : Link.Pending.Length;
        Link.Pending.Skip(fill);
        return fill;
    }

    /// <summary>Whether the device has sent anything that nobody took.</summary>
    public async Task<bool> HasStrayBytesAsync()
    {
        await Link.FetchAsync(TimeSpan.Zero, CancellationToken).ConfigureAwait(false);
        SkipFill();
        return !Link.Pending.IsEmpty;
    }

    /// <summary>A device that answers questions says nothing unless it is asked.</summary>
    public async Task RequireQuietAsync(Citation where)
    {
        if (await HasStrayBytesAsync().ConfigureAwait(false) && !IsTolerant)
        {
            Fail(where, "nothing more from the device", Excerpt());
        }
    }

    /// <summary>Drops input until the line has been quiet for a time-out. A device that never stops is given up on.</summary>
    public async Task DrainAsync()
    {
        const int LongestInTimeouts = 10;
        const int MostReads = 4096;
        TimeSpan end = Link.Elapsed + (Bench.Timeout * LongestInTimeouts);
        for (int reads = 0; reads < MostReads && Link.Elapsed < end && await Link.FetchAsync(Bench.Timeout, CancellationToken).ConfigureAwait(false); reads++)
        {
            Link.Pending.Clear();
        }

        Link.Pending.Clear();
        _asked = null;
    }

    /// <summary>The input that nobody has taken, fit to show.</summary>
    public string Excerpt() => Bench.Secrets.Excerpt(new ByteString(Link.Pending.Span).ToText());
}
