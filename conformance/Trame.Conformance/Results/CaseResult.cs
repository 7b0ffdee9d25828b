using Trame.Conformance.Formats;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance;

/// <summary>What came of a case. None of its text holds a secret or a control character.</summary>
/// <remarks>It keeps its reason and its remarks as faults that have passed the censor. Its texts are views of those.</remarks>
public sealed record CaseResult
{
    internal CaseResult(ConformanceCase @case, Verdict verdict, Fault? fault = null)
    {
        Case = @case;
        Verdict = verdict;
        Fault = fault;
    }

    /// <summary>The case.</summary>
    public ConformanceCase Case { get; }

    /// <summary>Its verdict.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>Why it did not pass. Empty when it did.</summary>
    public string Reason => Fault is null ? "" : Wording.Of(Verdict, Fault);

    /// <summary>The details of a failure.</summary>
    public Failure? Failure => Verdict == Verdict.Fail && Fault is not null ? Wording.FailureOf(Fault) : null;

    /// <summary>The clause that was broken, or else the case's.</summary>
    public string Clause => Verdict == Verdict.Fail && Fault?.Place.Clause is { Length: > 0 } broken ? broken : Case.Clause;

    /// <summary>Which of several allowed behaviours was seen, and the like.</summary>
    public IReadOnlyList<string> Notes => [.. Remarks.Select(Wording.Of)];

    /// <summary>What the case changed on the device and did not put back.</summary>
    public IReadOnlyList<string> LeftChanged => [.. Changes.Select(Wording.Of)];

    /// <summary>What went over the line.</summary>
    public IReadOnlyList<DialogueLine> Dialogue => Lines?.Value ?? [];

    /// <summary>How long it took, on the link's clock.</summary>
    public TimeSpan Duration { get; internal init; }

    /// <summary>Why the device's profile expects it to fail, or null when it does not.</summary>
    public string? KnownFailure { get; internal init; }

    /// <summary>The dialogue and the verdict without any time, for a snapshot. Against a simulator it is the same in every run.</summary>
    public string Transcript
    {
        get
        {
            string[] lines =
            [
                $"case {Case.Id}",
                .. Dialogue.Select(line => line.ToString()),
                .. Notes.Select(note => $"note: {note}"),
                .. LeftChanged.Select(change => $"left changed: {change}"),
                Reason.Length > 0 ? $"{Verdict.Word()}: {Reason}" : Verdict.Word(),
            ];
            return string.Join('\n', lines) + '\n';
        }
    }

    /// <summary><see cref="Reason"/> and <see cref="Failure"/> as data. Null for a pass.</summary>
    internal Fault? Fault { get; init; }

    /// <summary><see cref="Notes"/> as data.</summary>
    internal IReadOnlyList<Fault> Remarks { get; init; } = [];

    /// <summary><see cref="LeftChanged"/> as data.</summary>
    internal IReadOnlyList<Fault> Changes { get; init; } = [];

    /// <summary>Masking a dialogue takes longer than holding it, and most are never looked at.</summary>
    internal Lazy<IReadOnlyList<DialogueLine>>? Lines { get; init; }

    /// <summary>How many of the dialogue's last lines came after the verdict, to settle the line and restore the device.</summary>
    internal int LinesAfterEnd { get; init; }

    /// <summary>Whether only the form of recorded answers was judged, since the case has changed.</summary>
    internal bool IsOfChangedCase { get; init; }

    /// <summary>For a case that could not reach its subject: the failed case that shows what was in its way.</summary>
    internal ConformanceCase? BlockedBy { get; init; }

    /// <summary>For a failure: what the device did instead, where the bytes show it.</summary>
    internal Fault? Diagnosis { get; init; }

    /// <summary>Whether it failed under another clause than its own, and so did not get to its subject.</summary>
    internal bool FailedOnTheWay => Verdict == Verdict.Fail && Clause != Case.Clause;

    /// <summary>Whether the gate kept its bytes from going out.</summary>
    internal bool WasRefused => Fault?.Code == Reasons.BytesNotAllowed;

    internal bool WasInterrupted => Fault?.Code == Reasons.Interrupted;

    /// <summary>The case's id and its verdict.</summary>
    public override string ToString() => $"{Case.Id}: {Verdict.Word()}";
}
