namespace Trame.Commands;

/// <summary>What a device says to a command that gives no value.</summary>
public enum Answer
{
    /// <summary>It did not carry the command out.</summary>
    Refused,

    /// <summary>It carried the command out.</summary>
    Done,
}
