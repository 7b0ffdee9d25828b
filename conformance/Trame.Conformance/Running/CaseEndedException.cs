namespace Trame.Conformance.Running;

/// <summary>Ends a case with a verdict other than pass.</summary>
internal sealed class CaseEndedException(Verdict verdict, string reason) : Exception(reason)
{
    public Verdict Verdict { get; } = verdict;

    public Failure? Failure { get; private init; }

    /// <summary>Whether the device failed by saying nothing.</summary>
    public bool IsSilence { get; private init; }

    /// <summary>Whether the gate kept bytes from going out.</summary>
    public bool IsRefusal { get; private init; }

    public static CaseEndedException Refused(Safety.SentRequest request) =>
        new(
            Verdict.Skipped,
            $"its bytes would make {request.Name}, which {request.Effect.Risk()}, "
                + $"so they were not sent: it needs --allow {request.Effect.AllowWord()}"
        )
        {
            IsRefusal = true,
        };

    public static CaseEndedException Failed(Citation where, string expected, string actual, bool isSilence = false) =>
        new(Verdict.Fail, $"expected {expected}, found {actual}")
        {
            Failure = new(where.Clause, where.Source, expected, actual),
            IsSilence = isSilence,
        };

    /// <summary>A mistake in the spec's own scenario, which says nothing of the device.</summary>
    public static CaseEndedException Broken(string problem) => new(Verdict.Error, problem);

    /// <summary>An exception from code that the run only calls, such as an operator's or a link's.</summary>
    public static CaseEndedException Unexpected(Exception cause) => Broken($"{cause.GetType().Name}: {cause.Message.TrimEnd('.')}");
}
