namespace Trame.Descriptors;

/// <summary>Which side of a line sends a frame.</summary>
public enum Sender
{
    /// <summary>Both do, or the spec does not say.</summary>
    Either,

    /// <summary>The side that asks.</summary>
    Host,

    /// <summary>The side that answers.</summary>
    Device,
}
