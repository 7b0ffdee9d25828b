using Trame.Testing.Devices.Slaves;
using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>Lays out the answers, for one user or for the joker (6.5).</summary>
internal sealed class Reads(StationBuild build, Memory memory, UserTable users)
{
    private const string LineEnd = "\n\r";

    private int _statusReads;

    private StationFault Fault => build.Fault;

    public Answer ForUser(Request request, int user) =>
        new(
            string.Join(
                Fault == SetuLinesJoinedByCrLf ? "\r\n" : LineEnd,
                Lines(request, user).Select(line => Join(request.Command is "DT" or "DATE" ? "" : line.Word, line.Text))
            )
        );

    public Answer ForEveryUser(Request request) =>
        new(
            string.Join(
                Fault == JokerLinesJoinedByCrLf ? "\r\n" : LineEnd,
                Listed(request)
                    .SelectMany(user =>
                        Lines(request, Fault == JokerRepeatsUserOne ? 1 : user.Number)
                            .Select(line =>
                                Fault switch
                                {
                                    JokerLinesLackTheIdentifier => Join(line.Word, line.Text),
                                    JokerLinesEndWithTheIdentifier => Join(line.Word, line.Text, $"ID={user.Identifier}"),
                                    JokerLinesShowThePassword => Join(line.Word, $"ID={user.Password}", line.Text),
                                    _ => Join(line.Word, $"ID={user.Identifier}", line.Text),
                                }
                            )
                    )
            )
        );

    private static string Join(params string[] parts) => string.Join(' ', parts.Where(part => part != ""));

    private IEnumerable<User> Listed(Request request) =>
        Fault switch
        {
            JokerIgnoresTheSwitch => users.All,
            JokerLinesInReverse => users.Reachable.Reverse(),
            JokerLinesByName => users.Reachable.OrderBy(user => user.Identifier, StringComparer.Ordinal),
            JokerLinesInTheOrderOfCfid => users.Reachable.OrderBy(user => Array.IndexOf(users.LastWritten, user)),
            JokerSkipsUnconfiguredUsers => users.Reachable.Where(user =>
                user.Number == 1 || Lines(request, user.Number).First().Text != ""
            ),
            JokerStopsAtAGap => users.Reachable.TakeWhile((user, index) => user.Number == index + 1),
            JokerOmitsTheNinthUser => users.Reachable.Take(8),
            JokerGivesOneLineForCommonSettings when request.Command is "CFAC" or "CFDD" or "CFLD" => users.Reachable.Take(1),
            _ => users.Reachable,
        };

    /// <summary>The formats of NF P 99-344 are not known, so the commands that have no example answer with placeholders.</summary>
    private IEnumerable<(string Word, string Text)> Lines(Request request, int user) =>
        request.Command switch
        {
            "DT" or "DATE" =>
            [
                (request.Command, memory.Clock(user).Show(Fault == FourDigitYear ? "dd/MM/yyyy HH:mm:ss" : "dd/MM/yy HH:mm:ss")),
            ],
            "ST" => [(Fault == StatusAnswerStartsWithSt ? "ST" : "STATUS", Status(user))],
            "SETU" => Enumerable.Range(1, 3).Select(port => ("SETU", Port(user, port))),
            "ST LCOM" => Request.Commands.Chunk(10).Select(names => ("ST LCOM", Join(names))),
            _ when request.IsOperation => [(request.Command, $"00{user} 000")],
            _ => [(request.Command, memory[user, request.Command])],
        };

    private string Port(int user, int port) =>
        $"{port} "
        + string.Join(
            ' ',
            PortSettings.Defaults.Select(setting =>
                $"{setting.Key}={(memory[user, $"SETU {setting.Key}{port}"] is { Length: > 0 } value ? value : setting.Value)}"
            )
        );

    private string Status(int user)
    {
        string Item(string key, int width = 0) => $"{key}={memory[user, key].PadLeft(width)}";

        return build.HasOtherStatusKeys
            ? $"VER=2.14 {Item("NST")} {Item("EOL")} {Item("LOC")} TMP=21 {Item("BAT")} ADR={build.Slave.Address} {Item("COD")} "
                + $"EVT=RST:03/01/24 06:30:00 MSG={Ascii.Digits(++_statusReads, 5)} GEN=XYZ.C02"
            : $"ADR={build.Slave.Address} {Item("COD", 8)} {Item("LOC")} VER=011 GEN=TST.A01 CKS=7C19 EDF=0 GAR=000 RST=004 INI=001 TRM=0 "
                + $"ERR=00 ER1=00 ER2=00 ER3=00 BCL=0 {Item("NST")} {Item("BAT")} BTR=0 {Item("EOL")} ALR=0 EVT=TRM:03/01/24 06:30:00";
    }
}
