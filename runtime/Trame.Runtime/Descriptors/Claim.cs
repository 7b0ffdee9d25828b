namespace Trame.Descriptors;

/// <summary>What an example says of some bytes.</summary>
public enum Claim
{
    /// <summary>They decode to the value, and the value encodes to them.</summary>
    Wire,

    /// <summary>They decode to the value.</summary>
    Accepts,

    /// <summary>They do not decode.</summary>
    Rejects,
}
