using System.Text;

namespace Trame.Conformance;

/// <summary>What came of a case. None of its text holds a secret or a control character.</summary>
public sealed record CaseResult
{
    internal CaseResult(ConformanceCase @case, Verdict verdict, string reason = "") => (Case, Verdict, Reason) = (@case, verdict, reason);

    /// <summary>The case.</summary>
    public ConformanceCase Case { get; }

    /// <summary>Its verdict.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>Why it did not pass. Empty when it did.</summary>
    public string Reason { get; internal init; }

    /// <summary>The details of a failure.</summary>
    public Failure? Failure { get; internal init; }

    /// <summary>The clause that was broken, or else the case's.</summary>
    public string Clause => Failure?.Clause is { Length: > 0 } broken ? broken : Case.Clause;

    /// <summary>Which of several allowed behaviours was seen, and the like.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>What the case changed on the device and did not put back.</summary>
    public IReadOnlyList<string> LeftChanged { get; internal init; } = [];

    /// <summary>What went over the line.</summary>
    public IReadOnlyList<DialogueLine> Dialogue => Lines?.Value ?? [];

    /// <summary>How long it took, on the link's clock.</summary>
    public TimeSpan Duration { get; internal init; }

    /// <summary>Why the device's profile expects it to fail, or null when it does not.</summary>
    public string? KnownFailure { get; internal init; }

    /// <summary>Whether only the form of recorded answers was judged, since the case has changed.</summary>
    internal bool IsOfChangedCase { get; init; }

    /// <summary>Masking a dialogue takes longer than holding it, and most are never looked at.</summary>
    internal Lazy<IReadOnlyList<DialogueLine>>? Lines { get; init; }

    /// <summary>How many of the dialogue's last lines came after the verdict, to settle the line and restore the device.</summary>
    internal int LinesAfterEnd { get; init; }

    /// <summary>How many lines of the dialogue came before the verdict.</summary>
    internal int? LinesBeforeEnd => Dialogue.Count - LinesAfterEnd;

    /// <summary>The dialogue and the verdict without any time, for a snapshot. Against a simulator it is the same in every run.</summary>
    public string Transcript
    {
        get
        {
            var text = new StringBuilder().Append("case ").Append(Case.Id).Append('\n');
            foreach (
                string line in Dialogue
                    .Select(entry => entry.ToString())
                    .Concat(Notes.Select(note => $"note: {note}"))
                    .Concat(LeftChanged.Select(change => $"left changed: {change}"))
            )
            {
                text.Append(line).Append('\n');
            }

            return text.Append(Verdict.Word()).Append(Reason.Length > 0 ? ": " : "").Append(Reason).Append('\n').ToString();
        }
    }

    /// <summary>The case's id and its verdict.</summary>
    public override string ToString() => $"{Case.Id}: {Verdict.Word()}";
}
