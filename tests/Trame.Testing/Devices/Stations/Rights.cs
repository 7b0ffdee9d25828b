using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>The table of clause 4, with 6.6 for the joker and 6.7 for passwords.</summary>
internal sealed class Rights(StationBuild build)
{
    private StationFault Fault => build.Fault;

    public bool MayRead(Request request, Caller caller) =>
        caller.IsJoker
            ? TakesJoker(request)
            : (Fault, request.Command) switch
            {
                (ReadsNeedIdentification, _) when !request.IsOperation => caller.Mode != IdMode.Absent,
                (OperationsNeedIdentification, _) when request.IsOperation => caller.Mode != IdMode.Absent,
                (OnlyUserOneReadsSetu, "SETU") or (OnlyUserOneReadsCfdd, "CFDD") or (OnlyUserOneReadsTraces, "TRACE") => caller.User == 1,
                (CfsReadNeedsAPassword, "CFS") => caller.IsUnlocked,
                _ => true,
            };

    public bool MayAct(Request request, Caller caller) =>
        (Fault, request.Command) switch
        {
            (JokerOnVt, "VT") => true,
            (RefusesTheEmptyCommandToOthers, "") => caller.User == 1,
            _ => !caller.IsJoker && (caller.IsUnlocked || !build.ActionsNeedAPassword),
        };

    public bool LacksPassword(Request request, Caller caller) =>
        !caller.IsUnlocked
        && (Fault, request.Command) switch
        {
            (ClockNeedsNoPassword, "DT" or "DATE") or (DateAliasNeedsNoPassword, "DATE") => false,
            (LacksTheOptionAndLeavesItsClockOpen, "DT" or "DATE") or (CfaNeedsNoPassword, "CFA") => false,
            (CfldNeedsNoPassword, "CFLD") or (InitNeedsNoPassword, "INIT") => false,
            (LocNeedsNoPassword, "ST") => request.Parameters.Any(parameter => Request.Key(parameter) != "LOC"),
            _ => true,
        };

    public bool LacksPrivilege(Request request, Caller caller) => !IsPrivileged(caller) && Subjects(request).Any(IsReserved);

    public bool IsReserved(string subject) =>
        (Fault, subject) switch
        {
            (AnyUserWritesCfac, "CFAC") or (AnyUserWritesCfdd, "CFDD") or (AnyUserWritesCfld, "CFLD") or (AnyUserWritesSetu, "SETU") =>
                false,
            (AnyUserWritesCod, "COD") or (AnyUserWritesBat, "BAT") or (AnyUserWritesEol, "EOL") => false,
            (AnyUserRunsInit, "INIT") or (AnyUserRunsInitZt, "INIT ZT") => false,
            (OnlyUserOneSetsTheClock, "DT" or "DATE") or (OnlyUserOneWritesCfv, "CFV") or (OnlyUserOneWritesNst, "NST") => true,
            (OnlyUserOneWritesCfs, "CFS") => true,
            _ => subject is "CFAC" or "CFDD" or "CFLD" or "SETU" or "COD" or "BAT" or "EOL" or "INIT" or "INIT ZT",
        };

    /// <summary>What a write needs the right to: its command, or for ST and INIT what their parameters name.</summary>
    private IEnumerable<string> Subjects(Request request) =>
        request.Command switch
        {
            "ST" => request.Parameters.Take(Fault == ChecksOnlyTheFirstStatusParameter ? 1 : int.MaxValue).Select(Request.Key),
            "INIT" => [request.Parameters.Contains("ZT") ? "INIT ZT" : request.ToString()],
            _ => [request.Command],
        };

    private bool IsPrivileged(Caller caller) =>
        caller.User == 1
        || (Fault, caller.User) is (SecondUserIsPrivileged, 2) or (ThirdUserIsPrivileged, 3) or (NinthUserIsPrivileged, 9)
        || (Fault, caller.Mode) is (DatagramSkipsThePrivilegeCheck, IdMode.Datagram) or (DirectModeSkipsThePrivilegeCheck, IdMode.Direct);

    private bool TakesJoker(Request request) =>
        (Fault, request.Command) switch
        {
            (LacksTheJoker, _) or (NoJokerOnCfdd, "CFDD") or (NoJokerOnCff, "CFF") => false,
            (JokerOnVa, "VA") or (JokerOnTrace, "TRACE") or (JokerOnM, "M") => true,
            (_, "SETU" or "ST LCOM") => build.TakesJokerOnMultiLineAnswers,
            _ => !request.IsOperation,
        };
}
