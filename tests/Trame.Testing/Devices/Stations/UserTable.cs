using Trame.Testing.Devices.Slaves;
using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>The users, and the command CFID that sets them (6.7.1).</summary>
internal sealed class UserTable(StationBuild build)
{
    public IReadOnlyList<User> All { get; private set; } = [.. build.Users.Split(' ').Select(word => User.Parse(word)!)];

    /// <summary>The users of the last CFID that was taken, in its order.</summary>
    public User[] LastWritten { get; private set; } = [];

    public IEnumerable<User> Reachable => build.SwitchIsOn || build.Fault == OtherUsersReachableWithTheSwitchOff ? All : All.Take(1);

    public Outcome Read() => build.SwitchIsOn || build.Fault == CfidReadIgnoresTheSwitch ? Show() : Outcome.Refused;

    public Outcome Write(string[] parameters)
    {
        if (!build.SwitchIsOn && build.Fault != CfidWriteIgnoresTheSwitch)
        {
            return Outcome.Refused;
        }

        User[] given = [.. parameters.Select(User.Parse).OfType<User>()];
        if (given.Length < parameters.Length || given.DistinctBy(user => user.Number).Count() < given.Length)
        {
            return build.OnBadSyntax;
        }

        IEnumerable<User> merged = build.Fault == CfidKeepsOldPasswords ? All.Concat(given) : given.Concat(build.CfidMerges ? All : []);
        User[] table = [.. merged.DistinctBy(user => user.Number).OrderBy(user => user.Number)];
        if (table[0].Number != 1 || (build.Fault == HoldsOnlyEightUsers && table[^1].Number == 9))
        {
            return build.OnBadValue;
        }

        bool clashes = table.Any(one => table.Any(other => Clash(one, other)));
        if (!clashes || build.Fault == RefusesADuplicateButAppliesIt)
        {
            All = table;
            LastWritten = given;
        }

        return clashes ? build.OnBadValue : Show();
    }

    private bool Clash(User one, User other) =>
        one.Number == other.Number
            ? one.Password == one.Identifier && build.Fault != TakesAPasswordEqualToItsIdentifier
            : (one.Identifier == other.Identifier && build.Fault != TakesTwoEqualIdentifiers)
                || (one.Password is not null && one.Password == other.Password && build.Fault != TakesTwoEqualPasswords)
                || (one.Password == other.Identifier && build.Fault != TakesAPasswordEqualToAnotherIdentifier);

    private Answer Show() =>
        new("CFID " + string.Join(' ', All.Select(user => build.CfidShowsPasswords ? user : user with { Password = null })));
}
