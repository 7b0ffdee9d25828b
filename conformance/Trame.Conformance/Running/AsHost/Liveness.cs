namespace Trame.Conformance.Running.AsHost;

/// <summary>What came of asking whether a device is still there.</summary>
internal enum Liveness
{
    /// <summary>It was not asked, or no question is known that it answers.</summary>
    Unknown,

    Answers,

    /// <summary>It was mute for a while.</summary>
    CameBack,

    Gone,
}
