namespace Trame.Conformance.Tests;

public enum WeigherFault
{
    None,
    NeverStreams,
    NeverStops,
    SilentDoor,
    WrongDoor,

    /// <summary>Sound, but the user has not given its password.</summary>
    OtherPassword,
}
