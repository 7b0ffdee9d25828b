using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Bytes that went over a line.</summary>
/// <param name="From">Which side sent them.</param>
/// <param name="Time">When they began to be sent or received.</param>
/// <param name="Text">The bytes with control characters named, and a placeholder such as <c>{pin}</c> for each secret.</param>
public sealed record Traffic(Sender From, DateTimeOffset Time, string Text)
{
    /// <summary>The text, after <c>&gt;</c> for the host and <c>&lt;</c> for the device.</summary>
    public override string ToString() => From == Sender.Host ? $"> {Text}" : $"< {Text}";
}
