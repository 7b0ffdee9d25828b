namespace Trame.Conformance.Recordings;

/// <summary>A line of a recorded case, with its place in the file.</summary>
/// <param name="Number">Its place.</param>
/// <param name="Direction">What it tells of.</param>
/// <param name="Text">Its bytes in the notation of the standards, with their placeholders.</param>
/// <param name="Written">The same as the file has it, which may be in hex.</param>
internal sealed record RecordedLine(int Number, Direction Direction, string Text, string Written)
{
    /// <summary>A recording keeps no times.</summary>
    public DialogueLine ToDialogueLine() => new(Direction, TimeSpan.Zero, Written);
}
