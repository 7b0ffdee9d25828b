namespace Trame.Commands;

/// <summary>What kind of thing came back for a request.</summary>
public enum ReplyKind
{
    /// <summary>Nothing: none was due, or the device did not understand.</summary>
    None,

    /// <summary>An answer.</summary>
    Data,

    /// <summary>A bare "done".</summary>
    Done,

    /// <summary>A bare "refused".</summary>
    Refused,
}
