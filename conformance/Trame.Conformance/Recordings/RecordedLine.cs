namespace Trame.Conformance.Recordings;

/// <summary>A line of a recorded case, with its place in the file.</summary>
internal sealed record RecordedLine(int Number, Direction Direction, string Text);
