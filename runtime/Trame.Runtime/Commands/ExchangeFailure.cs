namespace Trame.Commands;

/// <summary>Why an exchange did not complete.</summary>
public enum ExchangeFailure
{
    /// <summary>The device said nothing in time.</summary>
    NoAnswer,

    /// <summary>The device stayed busy.</summary>
    Busy,

    /// <summary>The device turned the request down as damaged or unknown.</summary>
    Rejected,

    /// <summary>What the device sent was damaged, too long, or not an answer to the request.</summary>
    BadAnswer,

    /// <summary>The link was lost.</summary>
    LinkLost,
}
