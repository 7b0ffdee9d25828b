using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>What the steps of a case act on, whichever side the kit plays: the party under test, or a rehearsal of it.</summary>
internal interface IDialogue
{
    Settings Settings { get; set; }

    IAttendant Attendant { get; }

    /// <summary>What was found, for a failure that has no value of its own to show.</summary>
    Phrase LastHeard { get; }

    /// <summary>Puts bytes on the line as they are.</summary>
    Task SendAsync(ByteString bytes);

    /// <summary>Takes what the other party says next, and fails the case unless a pattern matches it.</summary>
    Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null);

    Task WaitAsync(TimeSpan time);

    Task SetSpeedAsync(int baud);

    Task ObserveAsync(Prose part, Prose expected, Citation where);

    /// <summary>Fails the case. A rehearsal goes on.</summary>
    void Fail(Citation where, Fault reason);

    /// <summary>The case goes on, and may still fail. If it does not, it is inconclusive.</summary>
    void Doubt(Citation where, Fault reason);

    void Note(Fault note);

    void Changed(Fault change);

    /// <summary>The whole seconds since the case began.</summary>
    TimeSpan Elapsed();
}
