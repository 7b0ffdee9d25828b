namespace Trame.Conformance.Running;

/// <summary>What the steps of a scenario act on: a device, or a rehearsal of one.</summary>
internal interface IDialogue
{
    Settings Settings { get; set; }

    Task SendAsync(ByteString bytes);

    Task AskAsync(ByteString question, Citation where, TimeSpan? within = null);

    /// <summary>Matches the reply to the last question if it has not been looked at yet, and otherwise what comes next on the line.</summary>
    Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null);

    Task WaitAsync(TimeSpan time);

    Task ObserveAsync(string part, string expected, Citation where);

    /// <summary>Fails the case. A rehearsal goes on.</summary>
    void Fail(Citation where, string expected, string actual);

    void Note(string text);

    void Changed(string what);

    /// <summary>Has some steps run when the case ends, however it ends.</summary>
    void Defer(Restoration restoration);

    /// <summary>The whole seconds since the case began.</summary>
    TimeSpan Elapsed();
}
