using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

/// <summary>Decides whether a selection is for this station, and whether it may be answered (clause 5).</summary>
internal sealed class Addressing(SlaveBuild build)
{
    public bool Names(Selection selection) =>
        selection.Address is not { } address
        || address == build.Address
        || (
            !address.Contains('0')
            && build.Fault switch
            {
                AnswersAnyAddress => true,
                AnswersAnyAddressInTestMode => selection.Mode == Mode.Test,
                IgnoresTheNetworkCharacter => address[1..] == build.Address[1..],
                IgnoresTheGroupCharacter => address.Remove(1, 1) == build.Address.Remove(1, 1),
                IgnoresTheStationCharacter => address[..2] == build.Address[..2],
                IgnoresTheCaseOfTheAddress => address.Equals(build.Address, StringComparison.OrdinalIgnoreCase),
                _ => false,
            }
        );

    public bool Includes(Selection selection) =>
        Names(selection)
        || (
            selection.Address is { } address
            && build.Fault switch
            {
                ObeysOtherAddressesSilently => true,
                IgnoresTheJoker => false,
                KnowsOnlyTheFullJoker => address == "000",
                NoJokerForTheNetwork when address[0] == '0' => false,
                OneJokerMatchesTheWholeAddress => address.Contains('0'),
                _ => address.Zip(build.Address).All(pair => pair.First == '0' || pair.First == pair.Second),
            }
        );

    /// <summary>Whether a selection that includes this station gets a reply.</summary>
    public bool Replies(Selection selection, Outcome outcome) =>
        Names(selection)
        || build.Fault switch
        {
            AnswersTheJoker => true,
            AnswersTheJokerInTestMode => selection.Mode == Mode.Test,
            AcknowledgesTheJoker => outcome == Outcome.Done,
            _ => false,
        };
}
