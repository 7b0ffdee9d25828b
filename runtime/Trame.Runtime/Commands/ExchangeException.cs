namespace Trame.Commands;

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
