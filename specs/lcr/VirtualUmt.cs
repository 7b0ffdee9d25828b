using Trame.Commands;

namespace Trame.Specs.Lcr;

/// <summary>The station as one user sees it. Identification and rights have been checked before a command gets here.</summary>
internal sealed partial class VirtualUmt(SimulatedStation station, int user) : ILcrDevice
{
    private readonly PrivateResources _own = station.ResourcesOf(user);
    private readonly CommonResources _common = station.Common;

    /// <summary>It has three digits, and wraps.</summary>
    private int InitializationCounter => _common.Initializations % 1000;

    private Status Status =>
        new(
            Indicators:
            [
                new("ADR", station.Address),
                new("COD", _common.Cod),
                new("LOC", _own.Loc),
                new("VER", "001"),
                new("GEN", "TRAME.SIM"),
                new("CKS", "0000"),
                new("EDF", "0"),
                new("GAR", "000"),
                new("RST", "000"),
                new("INI", FormattableString.Invariant($"{InitializationCounter:000}")),
                new("TRM", "0"),
                new("ERR", "00"),
                new("ER1", "00"),
                new("ER2", "00"),
                new("ER3", "00"),
                new("BCL", "0"),
                new("NST", _own.Nst),
                new("BAT", _common.Bat),
                new("BTR", "0"),
                new("EOL", _common.Eol),
                new("ALR", "0"),
                new("EVT", "TRM:01/01/70 00:00:00"),
            ]
        );

    public Answer Ping(PingRequest request) => Answer.Done;

    /// <summary>A port takes a direct identification itself, so this is one inside a datagram.</summary>
    public Answer Identify(IdentifyRequest request) => Answer.Refused;

    public Answer<UserTable> ReadUsers(ReadUsersRequest request) => new UserTable(station.Users.All);

    public Answer<UserTable> WriteUsers(WriteUsersRequest request) =>
        station.Users.TryReplace(request.Users) ? ReadUsers(default) : Answer.Refused;

    public Answer<Clock> ReadClock(ReadClockRequest request)
    {
        DateTime now = _own.Clock.Now;
        return new Clock(DateOnly.FromDateTime(now), TimeOnly.FromDateTime(now));
    }

    public Answer<Clock> WriteClock(WriteClockRequest request)
    {
        _own.Clock.Now = request.Date.ToDateTime(request.Time);
        return new Clock(request.Date, request.Time);
    }

    public Answer<Channels> ReadChannels(ReadChannelsRequest request) => new Channels(List: _own.Channels);

    public Answer<Channels> WriteChannels(WriteChannelsRequest request)
    {
        _own.Channels = request.Channels;
        return ReadChannels(default);
    }

    public Answer<SensorPairs> ReadSensorPairs(ReadSensorPairsRequest request) => new SensorPairs(List: _common.SensorPairs);

    public Answer<SensorPairs> WriteSensorPairs(WriteSensorPairsRequest request)
    {
        _common.SensorPairs = request.Pairs;
        return ReadSensorPairs(default);
    }

    public Answer<Distances> ReadDistances(ReadDistancesRequest request) => new Distances(List: _common.Distances);

    public Answer<Distances> WriteDistances(WriteDistancesRequest request)
    {
        _common.Distances = request.Distances;
        return ReadDistances(default);
    }

    public Answer<Widths> ReadWidths(ReadWidthsRequest request) => new Widths(List: _common.Widths);

    public Answer<Widths> WriteWidths(WriteWidthsRequest request)
    {
        _common.Widths = request.Widths;
        return ReadWidths(default);
    }

    public Answer<Ports> ReadPorts(ReadPortsRequest request) => new Ports(_common.Ports);

    public Answer<Ports> WritePorts(WritePortsRequest request) =>
        _common.TrySetPorts(request.Settings) ? ReadPorts(default) : Answer.Refused;

    public Answer<Status> ReadStatus(ReadStatusRequest request) => Status;

    public Answer<Status> WriteStatus(WriteStatusRequest request)
    {
        _common.Cod = request.Cod ?? _common.Cod;
        _common.Bat = request.Bat ?? _common.Bat;
        _common.Eol = request.Eol ?? _common.Eol;
        _own.Loc = request.Loc ?? _own.Loc;
        _own.Nst = request.Nst ?? _own.Nst;
        return Status;
    }

    /// <summary>It clears the data files, of which the simulator has none, and leaves the configurations (clause 5.1.2).</summary>
    public Answer Initialize(InitializeRequest request)
    {
        _common.Initializations++;
        return Answer.Done;
    }

    public Answer InitializeAll(InitializeAllRequest request)
    {
        station.ResetEveryConfiguration();
        return Initialize(default);
    }
}
