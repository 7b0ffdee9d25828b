namespace Trame.Conformance.Recordings;

/// <summary>A line of a recorded case, with its place in the file.</summary>
internal sealed record RecordedLine(int Number, Direction Direction, string Text)
{
    /// <summary>A recording keeps no times.</summary>
    public DialogueLine ToDialogueLine() => new(Direction, TimeSpan.Zero, Text);
}
