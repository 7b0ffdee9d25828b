using Trame.Testing.Devices.Slaves;
using static Trame.Testing.Devices.Stations.Request;
using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>Applies configuration writes, whole or not at all. The rights have been checked.</summary>
internal sealed class Writes(StationBuild build, Memory memory)
{
    /// <summary>How often INIT has erased data files, which nothing on the wire can bring back.</summary>
    public int Initialisations { get; private set; }

    private StationFault Fault => build.Fault;

    public Outcome Apply(Request request, int user) =>
        request.Command switch
        {
            "DT" or "DATE" => SetClock(request.Parameters, user),
            "ST" => SetStatus(request.Parameters, user),
            "SETU" => SetPorts(request.Parameters, user),
            "INIT" when Fault == InitZtDoesNothing && request.Parameters is ["ZT"] => Outcome.Done,
            "CF*" when Fault == DefaultsDoNothing => Outcome.Done,
            "CFF" when request.Parameters.Any(parameter => Key(parameter) == "ML") => build.OnBadSyntax,
            "INIT" => Initialise(request.Parameters, user),
            "CF*" => SetDefaults(user),
            "CFV" => SetChannels(request, user, value => value.Split('/').All(part => Ascii.IsNumber(part, 2))),
            "CFDD" or "CFLD" => SetChannels(request, user, value => Ascii.IsNumber(value, 4)),
            "CFAC"
                when !request.Parameters.All(pair =>
                    pair.Split('/') is [var one, var other] && Ascii.IsNumber(one, 2) && Ascii.IsNumber(other, 2)
                ) => build.OnBadSyntax,
            _ when build.ListsMerge => Store(user, request.Command, Merged(request, user)),
            _ => Store(user, request.Command, request.Parameters),
        };

    private IEnumerable<string> Merged(Request request, int user) =>
        request
            .Parameters.Concat(memory[user, request.Command].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .DistinctBy(Key)
            .Order(StringComparer.Ordinal);

    private Outcome Store(int user, string name, IEnumerable<string> words)
    {
        memory[user, name] = string.Join(' ', words);
        return Outcome.Done;
    }

    private Outcome SetChannels(Request request, int user, Func<string, bool> isValue)
    {
        if (!request.Parameters.All(parameter => Ascii.IsNumber(Key(parameter), 2) && isValue(Value(parameter))))
        {
            return build.OnBadSyntax;
        }

        string[] kept = build.ChannelsMerge ? memory[user, request.Command].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        return Store(
            user,
            request.Command,
            request.Parameters.Concat(kept).DistinctBy(Key).OrderBy(parameter => Ascii.Number(Key(parameter)))
        );
    }

    private Outcome SetClock(string[] parameters, int user)
    {
        string digits = string.Concat(string.Concat(parameters).Where(char.IsAsciiDigit));
        if (parameters is not [[_, _, '/', _, _, '/', _, _], [_, _, ':', _, _, ':', _, _]] || digits.Length != 12)
        {
            return build.OnBadSyntax;
        }

        DateTime? moment = DeviceClock.Parse(digits);
        if (Fault == TakesTheThirtiethOfFebruary && digits[..4] is "2902" or "3002" or "3102")
        {
            moment ??= DeviceClock.Parse("0103" + digits[4..]);
        }

        if (moment is null)
        {
            return build.OnBadValue;
        }

        foreach (int owner in Fault == UserOnesClockSetsAllClocks && user == 1 ? Memory.EveryUser : [user])
        {
            memory.Clock(owner).Now = moment.Value;
        }

        return Outcome.Done;
    }

    private Outcome SetStatus(string[] parameters, int user)
    {
        static string? Stored(string parameter) =>
            (Key(parameter), Value(parameter)) switch
            {
                ("COD", { Length: >= 1 and <= 8 } text) => text,
                ("LOC", { Length: >= 1 and <= 14 } text) => text,
                ("BAT" or "EOL", var number) when Ascii.IsNumber(number, 3) => number.PadLeft(3, '0'),
                ("NST", var number) when Ascii.IsNumber(number, 4) => number.PadLeft(4, '0'),
                _ => null,
            };

        if (parameters.Any(parameter => Stored(parameter) is null))
        {
            return build.OnBadSyntax;
        }

        foreach (string parameter in parameters)
        {
            memory[user, Key(parameter)] = Stored(parameter)!;
        }

        return Outcome.Done;
    }

    private Outcome SetPorts(string[] parameters, int user)
    {
        if (parameters.Any(parameter => PortSettings.DefaultOf(Key(parameter)) is null || Value(parameter) == ""))
        {
            return build.OnBadSyntax;
        }

        if (!parameters.All(parameter => PortSettings.IsPossible(Key(parameter), Value(parameter))))
        {
            return build.OnBadValue;
        }

        foreach (string parameter in parameters)
        {
            string key = Fault == SetuAlwaysSetsPortOne ? Key(parameter)[..^1] + "1" : Key(parameter);

            // A default is not stored, so that putting one back restores the snapshot.
            memory[user, $"SETU {key}"] = Value(parameter) == PortSettings.DefaultOf(key) ? "" : Value(parameter);
        }

        return Outcome.Done;
    }

    private Outcome Initialise(string[] parameters, int user)
    {
        Initialisations++;
        if (parameters.Length > 0)
        {
            Wipe(parameters.Contains("ZT") && Fault != InitZtSparesOtherUsers ? Memory.EveryUser : [user]);
        }

        return Outcome.Done;
    }

    private Outcome SetDefaults(int user)
    {
        Wipe(Fault == DefaultsWipeEveryUser ? Memory.EveryUser : [user]);
        if (Fault == DefaultsWipeTheSensors)
        {
            memory[user, "CFAC"] = memory[user, "CFDD"] = memory[user, "CFLD"] = "";
        }

        return Outcome.Done;
    }

    private void Wipe(IEnumerable<int> users)
    {
        foreach (int user in users)
        {
            memory.Wipe(user);
        }
    }
}
