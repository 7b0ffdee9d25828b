using System.Text;
using Trame.Descriptors;

namespace Trame.Conformance;

/// <summary>How the standard was broken.</summary>
/// <param name="Clause">The clause, which may be another than the case's: every frame is checked in every case.</param>
/// <param name="Source">The line of the spec that found it, unless the case is derived.</param>
/// <param name="Expected">What should have happened.</param>
/// <param name="Actual">What did.</param>
public sealed record Failure(string Clause, SpecLine? Source, string Expected, string Actual);

/// <summary>What a line of a dialogue tells of.</summary>
public enum Direction
{
    /// <summary>Bytes to the device.</summary>
    Sent,

    /// <summary>Bytes from the device.</summary>
    Received,

    /// <summary>A wait in which nothing came.</summary>
    Silence,

    /// <summary>Something that the case took from outside the line: the time, or an operator's word.</summary>
    Input,
}

/// <summary>A line of a dialogue.</summary>
/// <param name="Direction">What it tells of.</param>
/// <param name="Time">When, from the start of the case.</param>
/// <param name="Text">The bytes with control characters named, and a placeholder such as <c>{users.password.1}</c> for each secret.</param>
public sealed record DialogueLine(Direction Direction, TimeSpan Time, string Text)
{
    /// <summary>The line as transcripts and recordings have it, without its time.</summary>
    public override string ToString() =>
        Direction switch
        {
            Direction.Sent => $"> {Text}",
            Direction.Received => $"< {Text}",
            Direction.Silence => ". silence",
            _ => $"= {Text}",
        };
}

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
