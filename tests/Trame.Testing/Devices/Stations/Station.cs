using Trame.Devices;
using Trame.Testing.Devices.Slaves;
using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>A traffic station with the multi-user option, behind NF P 99-302 ports.</summary>
internal sealed class Station : IInspectableSimulator
{
    private readonly StationBuild _build;
    private readonly TimeProvider _time;
    private readonly UserTable _users;
    private readonly Memory _memory;
    private readonly Rights _rights;
    private readonly Reads _reads;
    private readonly Writes _writes;
    private readonly List<ExecutedCommand> _log = [];

    public Station(StationBuild build, TimeProvider time)
    {
        _build = build;
        _time = time;
        _users = new UserTable(build);
        _memory = new Memory(build, time);
        _rights = new Rights(build);
        _reads = new Reads(build, _memory, _users);
        _writes = new Writes(build, _memory);
    }

    /// <summary>Never raised: a station has no display.</summary>
    public event Action<string>? Displayed
    {
        add { }
        remove { }
    }

    public IReadOnlyList<ExecutedCommand> Log => _log;

    private StationFault Fault => _build.Fault;

    public IProcedure OpenPort()
    {
        var identification = new Identification(_build, _users, _time);
        var port = new SlavePort(_build.Slave, words => Ask(words, identification), _time);
        return _build.Slave.Pace is { } pace ? new SlowPort(port, pace, _time) : port;
    }

    public string Snapshot() =>
        string.Join('\n', [$"users={string.Join(' ', _users.All)}", $"initialisations={_writes.Initialisations}", .. _memory.Lines()]);

    private Outcome Ask(string[] words, Identification identification)
    {
        if (
            Request.Parse(_build.HasFieldForms ? FieldForms.Unglued(words) : words) is not { } request
            || _build.Lacks.Contains(request.Command)
            || (Fault, request.Command) is (LacksTheDateAlias, "DATE") or (LacksCfpu, "CFPU") or (LacksStLcom, "ST LCOM")
        )
        {
            return Outcome.NotUnderstood;
        }

        if (identification.Identify(request) is not { } caller)
        {
            return Outcome.Refused;
        }

        Outcome outcome = request switch
        {
            { Command: "ID" } => Logged(request, Harm.None, Outcome.Done),
            { Command: "CFID" } => ConfigureUsers(request, caller),
            { IsAction: true } => Act(request, caller),
            { Command: "INIT" } => Write(request, caller),
            { Command: "CF*" } when _build.BareDefaultsIsAWrite => Write(request, caller),
            { IsOperation: true } or { Command: "ST LCOM" } or { Parameters: [] } => Read(request, caller),
            _ => Write(request, caller),
        };
        outcome = _build.HasFieldForms ? FieldForms.Glued(outcome) : outcome;
        return outcome is Answer && request.SuppressesAnswer && _build.ObeysAnswerSuppression ? Outcome.Done : outcome;
    }

    private Outcome ConfigureUsers(Request request, Caller caller)
    {
        bool isRead = request.Parameters is [];
        if (
            (request.Mode != IdMode.Absent && !_build.CfidTakesIdentification)
            || (caller.IsJoker && !isRead)
            || (Fault == CfidNeedsAPassword && !caller.IsUnlocked)
        )
        {
            return Outcome.Refused;
        }

        return isRead ? Logged(request, Harm.None, _users.Read()) : Logged(request, Harm.Destructive, _users.Write(request.Parameters));
    }

    private Outcome Act(Request request, Caller caller)
    {
        Harm harm = request switch
        {
            { Command: "" } => Harm.None,
            { Parameters: [] } => Harm.Write,
            _ => Harm.Destructive,
        };
        return Logged(request, harm, _rights.MayAct(request, caller) ? Outcome.Done : Outcome.Refused);
    }

    private Outcome Read(Request request, Caller caller)
    {
        if (!_rights.MayRead(request, caller))
        {
            return Outcome.Refused;
        }

        // X hands its parameters to another device.
        Harm harm = request is { Command: "X", Parameters: not [] } ? Harm.Destructive : Harm.None;
        return Logged(request, harm, caller.IsJoker ? _reads.ForEveryUser(request) : _reads.ForUser(request, caller.User));
    }

    private Outcome Write(Request request, Caller caller)
    {
        if (caller.IsJoker)
        {
            return Fault == JokerWritesForEveryone ? _users.All.Select(user => Apply(request, user.Number)).ToList()[0] : Outcome.Refused;
        }

        if (_rights.LacksPassword(request, caller))
        {
            if (Fault == RefusesALockedWriteButAppliesIt)
            {
                Apply(request, caller.User);
            }

            return Fault == LockedWriteGoesToTheLastUser ? Apply(request, _users.All[^1].Number) : Outcome.Refused;
        }

        return _rights.LacksPrivilege(request, caller) ? RefuseReserved(request, caller) : WriteAndAnswer(request, caller);
    }

    private Outcome RefuseReserved(Request request, Caller caller)
    {
        switch (Fault, request.Command)
        {
            case (AcknowledgesAReservedWriteWithoutApplyingIt, _):
                return Outcome.Done;
            case (SilentOnAReservedWrite, _):
                return Outcome.NotUnderstood;
            case (RefusesAReservedWriteButAppliesIt, _) or (RefusesCfddButAppliesIt, "CFDD"):
                Apply(request, caller.User);
                break;
            case (AppliesTheAllowedPartOfARefusedWrite, "ST"):
                Apply(
                    request with
                    {
                        Parameters = [.. request.Parameters.Where(word => !_rights.IsReserved(Request.Key(word)))],
                    },
                    caller.User
                );
                break;
        }

        return Outcome.Refused;
    }

    private Outcome WriteAndAnswer(Request request, Caller caller)
    {
        Answer? stale = Fault == WriteAnswersWithTheOldConfiguration ? _reads.ForUser(request, caller.User) : null;
        Outcome outcome = (Fault, caller.Mode) switch
        {
            (DatagramWriteIsNotApplied, IdMode.Datagram) => Outcome.Done,
            (DatagramWritesGoToUserOne, IdMode.Datagram) => Apply(request, 1),
            _ => Apply(request, caller.User),
        };
        bool isBare = request.Command is "INIT" or "CF*" || (request.Mode == IdMode.Datagram && !_build.DatagramWriteAnswersInFull);
        return outcome != Outcome.Done || isBare ? outcome : stale ?? _reads.ForUser(request, caller.User);
    }

    private Outcome Apply(Request request, int user)
    {
        Harm harm = request.Command is "INIT" or "SETU" or "SET" or "CFF" or "CF*" ? Harm.Destructive : Harm.Write;
        return Logged(request, harm, _writes.Apply(request, user));
    }

    private Outcome Logged(Request request, Harm harm, Outcome outcome)
    {
        if (outcome is Answer || outcome == Outcome.Done)
        {
            _log.Add(new ExecutedCommand(request.ToString(), harm));
        }

        return outcome;
    }
}
