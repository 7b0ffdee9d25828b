using System.Buffers;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Commands;

/// <summary>The host's side of one request, as a state machine without I/O. A <see cref="HostLine"/> runs it over a link.</summary>
public abstract class Exchange(TimeProvider time, ChannelOptions options) : IProcedure
{
    /// <summary>A device that has sent this many bytes which are no part of an answer is babbling.</summary>
    private const int NoiseLimit = 1024;

    private int _noise;

    /// <summary>What came back, once the exchange has succeeded.</summary>
    public Reply? Result { get; private set; }

    /// <summary>What went wrong, once it has failed.</summary>
    public ExchangeException? Failure { get; private set; }

    /// <summary>Whether it has succeeded or failed.</summary>
    public bool IsOver => Result is not null || Failure is not null;

    /// <summary>How long the line must stay quiet, were the exchange left now, before no late answer to it is expected.</summary>
    public abstract TimeSpan LateAnswerWindow { get; }

    /// <inheritdoc/>
    public TimeSpan? WakeIn => IsOver ? null : Deadline.Remaining;

    /// <summary>How it waits.</summary>
    public ChannelOptions Options { get; } = options;

    /// <summary>What it is about, where the procedure says.</summary>
    public ExchangeContext? Context { get; init; }

    /// <summary>Whether the device may hold the host back with DC3, and let it go on with DC1.</summary>
    public virtual bool ObeysFlowControl => false;

    /// <summary>The step under way, in words that follow "While".</summary>
    protected abstract string CurrentStep { get; }

    /// <summary>The step under way, as data. A procedure that overrides this gives its text as <see cref="CurrentStep"/>.</summary>
    protected virtual Phrase CurrentStepPhrase => Phrase.Verbatim(CurrentStep);

    /// <summary>Whether the device may have carried out the command by now.</summary>
    protected abstract bool MayHaveRun { get; }

    /// <summary>When <see cref="OnTimeout"/> is due.</summary>
    protected Deadline Deadline { get; } = new(time);

    /// <summary>What has been received and not yet taken.</summary>
    protected FrameBuffer Input { get; } = new();

    /// <summary>Writes the first bytes to send, and sets the deadline.</summary>
    public abstract void Start(IBufferWriter<byte> output);

    /// <summary>Writes what tells the device that the host has given up, if the protocol has that.</summary>
    public virtual void Abandon(IBufferWriter<byte> output) { }

    /// <inheritdoc/>
    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        Input.Append(bytes);
        while (!IsOver && !Input.IsEmpty && TryTakeNext(output)) { }
    }

    /// <inheritdoc/>
    public void Wake(IBufferWriter<byte> output)
    {
        if (WakeIn <= TimeSpan.Zero)
        {
            OnTimeout(output);
        }
    }

    internal virtual ReadOnlySpan<byte> Leftover => Input.Span;

    /// <summary>Runs just before its request first goes out, once all that came before has been heard.</summary>
    internal Action? OnFirstSending { get; init; }

    /// <summary>Whether the end of a frame that the device sends unasked could look like the reply.</summary>
    internal virtual bool MayTakeTailForReply => false;

    /// <summary>Gives what hears the line until the exchange starts, having seen what heard it before.</summary>
    internal virtual ILineKeeper Follow(ILineKeeper? previous) => new QuietWindow(time, TimeSpan.Zero);

    /// <summary>Whether something that already hears the line finds this procedure's events.</summary>
    internal virtual bool IsKeptBy(ILineKeeper keeper) => false;

    /// <summary>Gives what hears the line once the exchange is over or abandoned.</summary>
    internal virtual ILineKeeper Leave() => new QuietWindow(time, LateAnswerWindow);

    /// <summary>Takes bytes that came while its own were waiting to be sent. They are no reply to those, so they are dropped.</summary>
    internal virtual void Overhear(ReadOnlySpan<byte> bytes) { }

    internal void EndDatagram(IBufferWriter<byte> output)
    {
        if (!IsOver)
        {
            OnEndOfDatagram(output);
        }
    }

    internal void Spoil(Fault cause) => Fail(ExchangeFailure.BadAnswer, cause);

    internal ExchangeException Describe(ExchangeFailure failure, Fault cause, Exception? inner = null) =>
        new(failure, cause.During(CurrentStepPhrase), MayHaveRun, inner);

    /// <summary>Takes one frame, or some noise, from <see cref="Input"/>.</summary>
    /// <returns>False when more bytes are needed.</returns>
    protected abstract bool TryTakeNext(IBufferWriter<byte> output);

    /// <summary>Retries, with a new deadline, or fails.</summary>
    protected abstract void OnTimeout(IBufferWriter<byte> output);

    /// <summary>Gives up what is left in <see cref="Input"/>, since no frame continues in the next datagram.</summary>
    protected virtual void OnEndOfDatagram(IBufferWriter<byte> output) => Discard(Input.Length);

    /// <summary>Ends the exchange well.</summary>
    protected void Succeed(Reply reply) => Result = reply;

    /// <summary>Ends the exchange badly, at the current step.</summary>
    protected void Fail(ExchangeFailure failure, Fault cause) => Failure = Describe(failure, cause);

    /// <summary>Ends the exchange badly, at the current step, for a cause that is stated in words.</summary>
    protected void Fail(ExchangeFailure failure, string cause) => Fail(failure, RuntimeFaults.Stated.With(cause));

    /// <summary>Tells whoever listens that the device departs from its standard.</summary>
    protected void Report(Deviation deviation) => Options.OnDeviation?.Invoke(deviation);

    /// <summary>Drops bytes that are no part of the answer. Too many of them fail the exchange.</summary>
    protected void Discard(int count)
    {
        Input.Skip(count);
        CountNoise(count);
    }

    /// <summary>Counts bytes that were taken, and turned out to be no part of the answer.</summary>
    protected void CountNoise(int count)
    {
        _noise += count;
        if (_noise > NoiseLimit && !IsOver)
        {
            Fail(ExchangeFailure.BadAnswer, RuntimeFaults.Babble.With(NoiseLimit));
        }
    }
}
