namespace Trame.Specs.Comidx;

/// <summary>The codes that an indicator shows on its display, and never sends (clause 3.3).</summary>
public enum IndicatorError
{
    /// <summary>A block was not acknowledged after three sendings.</summary>
    NotAcknowledged = 13,

    /// <summary>A wrong BCC, or an unknown command.</summary>
    BadBlock = 20,

    /// <summary>No block came after the line was taken.</summary>
    NoBlock = 21,

    /// <summary>A station number that is no digit.</summary>
    BadStation = 22,

    /// <summary>A frame that starts wrong.</summary>
    BadStart = 31,

    /// <summary>Two seconds passed between two characters.</summary>
    CharacterTimeout = 99,
}
