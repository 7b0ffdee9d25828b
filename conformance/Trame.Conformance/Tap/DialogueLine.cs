namespace Trame.Conformance;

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
