namespace Trame.Commands;

/// <summary>Why an exchange did not complete.</summary>
public enum ExchangeFailure
{
    /// <summary>The device said nothing in time.</summary>
    NoAnswer,

    /// <summary>The device stayed busy.</summary>
    Busy,

    /// <summary>The device turned the request down as damaged or unknown.</summary>
    Rejected,

    /// <summary>What the device sent was damaged, too long, or not an answer to the request.</summary>
    BadAnswer,

    /// <summary>The link was lost.</summary>
    LinkLost,
}

/// <summary>An exchange with a device did not complete. It says at which step, and whether the command may have run.</summary>
public sealed class ExchangeException(ExchangeFailure failure, string step, bool mayHaveRun, string cause, Exception? innerException = null)
    : IOException($"While {step}: {cause}. The command {(mayHaveRun ? "may have run" : "did not run")}.", innerException)
{
    /// <summary>What went wrong.</summary>
    public ExchangeFailure Failure { get; } = failure;

    /// <summary>The step of the procedure, such as "waiting for the answer".</summary>
    public string Step { get; } = step;

    /// <summary>Whether the device may have carried the command out. When false, it is safe to send it again.</summary>
    public bool MayHaveRun { get; } = mayHaveRun;

    private string Cause { get; } = cause;

    internal ExchangeException WithHint(string hint) => new(Failure, Step, MayHaveRun, $"{Cause}; {hint}", InnerException);
}
