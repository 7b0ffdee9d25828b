namespace Trame.Specs.Lcr;

/// <summary>What user 1 sets for everyone (clause 6.7.2).</summary>
internal sealed class CommonResources
{
    private const string SpeedKey = "BD";

    private static readonly string[] Speeds = ["300", "600", "1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"];

    private static readonly ValueList<Parameter> DefaultPort =
    [
        new("PROT", "T"),
        new("XMT", "C0"),
        new(SpeedKey, "9600"),
        new("PA", "P"),
        new("ST", "1"),
        new("LG", "7"),
        new("PR", "O"),
        new("TAL", "0"),
    ];

    private static readonly ValueList<Port> DefaultPorts = [new(1, DefaultPort), new(2, DefaultPort), new(3, DefaultPort)];

    public ValueList<SensorPair> SensorPairs { get; set; }

    public ValueList<SensorValue> Distances { get; set; }

    public ValueList<SensorValue> Widths { get; set; }

    public ValueList<Port> Ports { get; private set; } = DefaultPorts;

    public string Cod { get; set; } = "TRAME.0";

    public string Bat { get; set; } = "000";

    public string Eol { get; set; } = "000";

    public int Initializations { get; set; }

    public void ResetPorts() => Ports = DefaultPorts;

    /// <summary>Applies all the settings or none. One without a port is for every port.</summary>
    public bool TrySetPorts(ValueList<PortSetting> settings)
    {
        if (!settings.All(IsAllowed))
        {
            return false;
        }

        foreach (PortSetting setting in settings)
        {
            Ports = [.. Ports.Select(port => Apply(setting, port))];
        }

        return true;
    }

    private static bool IsFor(PortSetting setting, Port port) => setting.Port is null || setting.Port == port.Number;

    private static Port Apply(PortSetting setting, Port port)
    {
        if (!IsFor(setting, port))
        {
            return port;
        }

        Parameter Updated(Parameter old) => old.Name == setting.Key ? old with { Value = setting.Value } : old;

        return port with
        {
            Settings = [.. port.Settings.Select(Updated)],
        };
    }

    private bool IsAllowed(PortSetting setting)
    {
        bool isKnownKey = DefaultPort.Any(known => known.Name == setting.Key);
        bool isKnownPort = Ports.Any(port => IsFor(setting, port));
        bool isUnknownSpeed = setting.Key == SpeedKey && !Speeds.Contains(setting.Value);
        return isKnownKey && isKnownPort && !isUnknownSpeed;
    }
}
