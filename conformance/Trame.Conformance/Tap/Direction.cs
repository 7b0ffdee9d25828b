namespace Trame.Conformance;

/// <summary>What a line of a dialogue tells of.</summary>
public enum Direction
{
    /// <summary>Bytes from the kit to the party under test.</summary>
    Sent,

    /// <summary>Bytes from the party under test.</summary>
    Received,

    /// <summary>A wait in which nothing came.</summary>
    Silence,

    /// <summary>Something that the case took from outside the line: the time, or an operator's word.</summary>
    Input,
}
