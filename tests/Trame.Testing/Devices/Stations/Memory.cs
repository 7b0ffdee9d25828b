using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

/// <summary>The settings and clocks of the nine virtual UMTs. A common setting is kept once, as user 1's (6.7.2).</summary>
internal sealed class Memory
{
    public static readonly string[] OpenConfigurations =
    [
        "CFA",
        "CFAL",
        "CFC",
        "CFF",
        "CFLT",
        "CFMF",
        "CFPU",
        "CFS",
        "SET",
        "ST AL",
        "ST V",
    ];

    private readonly StationFault _fault;
    private readonly Dictionary<(int User, string Name), string> _settings = [];
    private readonly DeviceClock[] _clocks;

    public Memory(StationBuild build, TimeProvider time)
    {
        _fault = build.Fault;
        _clocks = [.. EveryUser.Select(user => new DeviceClock(time, build.ClockSpread * (user - 1)))];
        foreach (int user in EveryUser.Reverse())
        {
            this[user, "LOC"] = $"labo{user * 1111}";
            this[user, "NST"] = Ascii.Digits(user, 4);
            this[user, "COD"] = "MMP07.B";
            this[user, "BAT"] = "072";
            this[user, "EOL"] = "013";
            this[user, "CFV"] = user <= build.ConfiguredUsers ? $"0={user} 1=3" : "";
            if (build.ConfiguredUsers > 0)
            {
                this[user, "CFAC"] = "0/1";
                this[user, "CFDD"] = "0=300 1=310";
                this[user, "CFLD"] = "0=160 1=155";
                foreach (string command in OpenConfigurations)
                {
                    this[user, command] = $"K={user}";
                }
            }

            foreach ((string name, string value) in build.Settings)
            {
                this[user, name] = value;
            }
        }
    }

    public static IEnumerable<int> EveryUser => Enumerable.Range(1, 9);

    /// <summary>A setting by its command, its ST key, or <c>SETU</c> and its key. Empty when it is not configured.</summary>
    public string this[int user, string name]
    {
        get => _settings.GetValueOrDefault((Holder(user, name), name), "");
        set => _settings[(Holder(user, name), name)] = value;
    }

    public DeviceClock Clock(int user) => _clocks[_fault == ClockIsShared ? 0 : user - 1];

    /// <summary>Forgets what a user configured for that user alone. The permanent parameters of ST stay.</summary>
    public void Wipe(int user)
    {
        foreach (
            var key in _settings.Keys.Where(key => key.User == user && !IsCommon(key.Name) && key.Name is not ("LOC" or "NST")).ToList()
        )
        {
            _settings.Remove(key);
        }
    }

    public IEnumerable<string> Lines() =>
        _settings
            .Where(setting => setting.Value != "")
            .Select(setting => $"{Owner(setting.Key.User, setting.Key.Name)}.{setting.Key.Name}={setting.Value}")
            .Order(StringComparer.Ordinal)
            .Concat(EveryUser.Select(user => $"user{user}.clock={Clock(user).ShowOffset()}"));

    private static string Owner(int user, string name) => IsCommon(name) && user == 1 ? "common" : $"user{user}";

    private static bool IsCommon(string name) => name.Split(' ')[0] is "CFAC" or "CFDD" or "CFLD" or "SETU" or "COD" or "BAT" or "EOL";

    private int Holder(int user, string name) =>
        (_fault, name.Split(' ')[0]) switch
        {
            (CfvIsShared, "CFV") or (LocIsShared, "LOC") or (NstIsShared, "NST") => 1,
            (UsersTwoAndThreeShareCfv, "CFV") when user == 3 => 2,
            (CfacIsPrivate, "CFAC") or (CfddIsPrivate, "CFDD") or (CfldIsPrivate, "CFLD") or (SetuIsPrivate, "SETU") => user,
            (CodIsPrivate, "COD") or (EolIsPrivate, "EOL") => user,
            _ => IsCommon(name) ? 1 : user,
        };
}
