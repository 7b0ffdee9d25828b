using Trame.Faults;

namespace Trame.Commands;

/// <summary>An exchange with a device did not complete. It says at which step, and whether the command may have run.</summary>
public sealed class ExchangeException : IOException
{
    /// <summary>A failure whose step is that of the fault's place.</summary>
    public ExchangeException(ExchangeFailure failure, Fault fault, bool mayHaveRun, Exception? innerException = null)
        : base(Sentence(fault, mayHaveRun).ToString(), innerException)
    {
        Failure = failure;
        Fault = fault;
        MayHaveRun = mayHaveRun;
    }

    /// <summary>A failure whose step and cause are stated in words.</summary>
    public ExchangeException(ExchangeFailure failure, string step, bool mayHaveRun, string cause, Exception? innerException = null)
        : this(failure, RuntimeFaults.Stated.With(cause).During(Phrase.Verbatim(step)), mayHaveRun, innerException) { }

    /// <summary>What went wrong.</summary>
    public ExchangeFailure Failure { get; }

    /// <summary>Its cause and its step, as data.</summary>
    public Fault Fault { get; }

    /// <summary>The step of the procedure, such as "waiting for the answer".</summary>
    public string Step => StepOf(Fault).ToString();

    /// <summary>Whether the device may have carried the command out. When false, it is safe to send it again.</summary>
    public bool MayHaveRun { get; }

    internal ExchangeException WithHint(Phrase hint)
    {
        Fault hinted = RuntimeFaults.Hinted.With(Fault, hint).During(StepOf(Fault));
        return new ExchangeException(Failure, hinted, MayHaveRun, InnerException);
    }

    private static Phrase StepOf(Fault fault) => fault.Place.Step ?? RuntimePhrases.UnknownStep;

    private static Phrase Sentence(Fault fault, bool mayHaveRun)
    {
        Phrase sentence = mayHaveRun ? RuntimePhrases.CommandMayHaveRun : RuntimePhrases.CommandDidNotRun;
        return sentence.With(StepOf(fault), fault);
    }
}
