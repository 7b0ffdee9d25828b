using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>Works out who is asking on one port, and remembers its direct ID (6.1.2 and 6.2).</summary>
internal sealed class Identification(StationBuild build, UserTable users, TimeProvider time)
{
    private Caller? _direct;
    private DateTimeOffset? _expiry;

    private StationFault Fault => build.Fault;

    /// <summary>Null when the question's own identification fits nobody.</summary>
    public Caller? Identify(Request request)
    {
        if (time.Until(_expiry) == TimeSpan.Zero || !users.All.Any(user => user.Number == _direct?.User))
        {
            _direct = null;
        }

        return request.Mode switch
        {
            IdMode.Absent => Standing(request),
            IdMode.Direct => TakeDirect(request),
            _ => TakeOwn(request),
        };
    }

    private Caller Standing(Request request)
    {
        Caller? direct = Fault == ReadsIgnoreTheDirectId && request.Parameters.Length == 0 ? null : _direct;
        if (Fault == DirectIdLastsOneCommand)
        {
            _direct = null;
        }

        int user = Fault == DefaultsToTheLastUser ? users.All[^1].Number : 1;
        return direct ?? new Caller(user, IdMode.Absent, IsUnlocked: Fault is UnlockedWithoutIdentification or NoPasswordNeedsNoId);
    }

    private Caller? TakeDirect(Request request)
    {
        Caller? caller = Check(request);
        if (Fault == StaysUnlockedForTheNextUser && caller is not null && _direct is { IsUnlocked: true })
        {
            caller = caller with { IsUnlocked = true };
        }

        if (caller is not null || !build.FailedIdKeepsThePreviousOne)
        {
            _direct = caller;
            _expiry = build.DirectIdSeconds is { } seconds ? time.In(seconds) : null;
        }

        return caller;
    }

    private Caller? TakeOwn(Request request)
    {
        Caller? caller = Check(request);
        switch (Fault, caller)
        {
            case (ParameterPasswordOutlivesItsCommand, { Mode: IdMode.Parameter, IsUnlocked: true }):
            case (DatagramPasswordOutlivesItsCommand, { Mode: IdMode.Datagram, IsUnlocked: true }):
            case (ParameterIdentifierOutlivesItsCommand, { Mode: IdMode.Parameter, IsUnlocked: false, IsJoker: false }):
            case (ParameterIdentificationStays, { Mode: IdMode.Parameter, IsJoker: false }):
            case (DatagramIdentificationStays or DatagramIdentificationStaysWithoutPasswords, { Mode: IdMode.Datagram, IsJoker: false }):
                _direct = caller;
                return caller;
            case (DirectIdOverridesTheParameter, { Mode: IdMode.Parameter, IsJoker: false }):
                return _direct ?? caller;
            case (DirectPasswordUnlocksADatagram, { Mode: IdMode.Datagram }) when _direct is { IsUnlocked: true }:
                return caller with { IsUnlocked = true };
            default:
                return caller;
        }
    }

    private Caller? Check(Request request) =>
        (Fault, request.Mode, request.Credentials) switch
        {
            (LacksDatagramMode, IdMode.Datagram, _) or (RefusesABareIdWithoutPasswords, _, []) => null,
            (_, _, ["*"]) when build.LacksTheOption => null,
            (DatagramTakesOnlyOneWord, IdMode.Datagram, [_, _]) or (ParameterTakesOnlyOneWord, IdMode.Parameter, [_, _]) => null,
            (_, var mode, [])
                when build.BareIdFindsAUserWithoutPassword && users.Reachable.FirstOrDefault(user => user.Password is null) is { } open =>
                new Caller(open.Number, mode, true),
            (_, var mode, []) => new Caller(1, mode, users.All[0].Password is null || Fault == BareIdUnlocks),
            (_, var mode, ["*"]) => mode == IdMode.Parameter || build.TakesJokerInEveryMode
                ? new Caller(1, mode, false, IsJoker: true)
                : null,
            (_, var mode, [var word]) => CheckWord(word, mode),
            (_, var mode, [var identifier, var password]) => CheckPair(identifier, password, mode),
            _ => null,
        };

    private Caller? CheckWord(string word, IdMode mode)
    {
        if (build.LacksTheOption)
        {
            // A name only lifts the protection of the one station that there is.
            return Owner(word) is null ? null : new Caller(1, mode, true);
        }

        if (Named(word) is { } named)
        {
            bool slips =
                (Fault, mode)
                    is
                        (DirectIdentifierUnlocks, IdMode.Direct)
                        or
                        (ParameterIdentifierUnlocks, IdMode.Parameter)
                        or
                        (DatagramIdentifierUnlocks, IdMode.Datagram)
                || (Fault == ThirdIdentifierUnlocks && named.Number == 3);
            return new Caller(named.Number, mode, named.Password is null || slips);
        }

        if (Owner(word) is { } owner && (Fault, mode) is not (DirectPasswordNeedsItsIdentifier, IdMode.Direct))
        {
            return new Caller(owner.Number, mode, true);
        }

        return Fault == UnknownWordUnlocksUserOne || build.UnknownNameIsUserOne
            ? new Caller(1, mode, Fault == UnknownWordUnlocksUserOne)
            : null;
    }

    private Caller? CheckPair(string identifier, string password, IdMode mode)
    {
        User? named = Named(identifier);
        User? owner = Owner(password);
        User? user = Fault switch
        {
            AnyPasswordFitsAnIdentifier => named,
            AnyPasswordFitsInParameterMode when mode == IdMode.Parameter => named,
            AnotherUsersPasswordFits when owner is not null => named,
            PasswordOverridesAWrongIdentifier => owner,
            _ => named == owner ? named : null,
        };
        return user is null ? null : new Caller(user.Number, mode, true);
    }

    private User? Named(string word) => users.Reachable.FirstOrDefault(user => user.Identifier == word);

    private User? Owner(string word) =>
        users.Reachable.FirstOrDefault(user =>
            user.Password is { } password
            && Fault switch
            {
                StartOfAPasswordFits => password.StartsWith(word, StringComparison.Ordinal),
                PasswordWithASuffixFits => word.StartsWith(password, StringComparison.Ordinal),
                _ => word == password,
            }
        );
}
