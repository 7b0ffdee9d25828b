namespace Trame;

/// <summary>How an attempt to decode ended.</summary>
public enum DecodeStatus
{
    /// <summary>A value was read.</summary>
    Done,

    /// <summary>The bytes are right so far, and the frame goes on past them.</summary>
    NeedMoreData,

    /// <summary>No further bytes can make these right.</summary>
    Invalid,
}
