using Trame.Testing.Devices.Slaves;

namespace Trame.Testing.Devices.Stations;

/// <summary>One station: its users, and its choices where the standard leaves one.</summary>
internal sealed record StationBuild
{
    public StationFault Fault { get; init; }

    public SlaveBuild Slave { get; init; } = new();

    /// <summary>As the parameters of CFID.</summary>
    public string Users { get; init; } = "1=DURAND/SECRET 2=DUPONT/MOTUS 3=TOTO/PASS";

    public bool SwitchIsOn { get; init; } = true;

    /// <summary>The users up to this number start with a CFV. With none, the sensors are not configured either.</summary>
    public int ConfiguredUsers { get; init; } = 2;

    /// <summary>Settings that every user starts with in place of the usual ones, by command or ST key.</summary>
    public IReadOnlyList<(string Name, string Value)> Settings { get; init; } = [];

    /// <summary>How far each user's clock starts ahead of the previous user's.</summary>
    public TimeSpan ClockSpread { get; init; }

    public Outcome OnBadSyntax { get; init; } = Outcome.NotUnderstood;

    public Outcome OnBadValue { get; init; } = Outcome.Refused;

    public bool DatagramWriteAnswersInFull { get; init; }

    /// <summary>How long a direct ID holds; null is until the next one.</summary>
    public double? DirectIdSeconds { get; init; }

    public bool FailedIdKeepsThePreviousOne { get; init; }

    /// <summary>Whether a name that fits nobody counts as user 1's identifier.</summary>
    public bool UnknownNameIsUserOne { get; init; }

    /// <summary>Whether an ID without a name is that of the first user who has no password.</summary>
    public bool BareIdFindsAUserWithoutPassword { get; init; }

    public bool TakesJokerInEveryMode { get; init; }

    public bool TakesJokerOnMultiLineAnswers { get; init; } = true;

    /// <summary>Whether ACT, VT and the empty command need a password.</summary>
    public bool ActionsNeedAPassword { get; init; }

    public bool ObeysAnswerSuppression { get; init; } = true;

    public bool CfidMerges { get; init; }

    public bool CfidTakesIdentification { get; init; } = true;

    public bool CfidShowsPasswords { get; init; } = true;

    /// <summary>Whether a write of CFV, CFDD or CFLD keeps the channels that it does not name.</summary>
    public bool ChannelsMerge { get; init; }

    /// <summary>Whether a write of any other configuration, such as CFAC, keeps the parameters that it does not name.</summary>
    public bool ListsMerge { get; init; }

    public bool BareDefaultsIsAWrite { get; init; }

    /// <summary>Whether it has the commands of NF P 99-344 only in the field's forms, such as MB and ST V0, and ends CFF with ML=.</summary>
    public bool HasFieldForms { get; init; }

    /// <summary>Commands that it does not know, and is silent on.</summary>
    public IReadOnlyList<string> Lacks { get; init; } = [];

    public bool LacksTheOption => Fault is StationFault.LacksTheOption or StationFault.LacksTheOptionAndLeavesItsClockOpen;

    /// <summary>Another vendor's ST: other keys, another order, no padding, and a counter that moves.</summary>
    public bool HasOtherStatusKeys { get; init; }
}
