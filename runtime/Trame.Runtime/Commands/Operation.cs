namespace Trame.Commands;

/// <summary>What a right is asked for.</summary>
public enum Operation
{
    /// <summary>Reading.</summary>
    Read,

    /// <summary>Writing.</summary>
    Write,
}
