namespace Trame.Specs.Tests.Lines;

[Flags]
public enum Trouble
{
    Drops = 1,
    Corrupts = 2,
    Repeats = 4,
    Delays = 8,
    Echoes = 16,

    /// <summary>A speed from 300 baud, and by the seed two wires and a device that is slow to turn round.</summary>
    TakesTime = 32,
    Chatters = 64,
    Cancels = 128,
}
