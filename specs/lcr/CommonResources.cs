namespace Trame.Specs.Lcr;

/// <summary>What user 1 sets for everyone (clause 6.7.2).</summary>
internal sealed class CommonResources
{
    private static readonly string[] Speeds = ["300", "600", "1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"];

    private static readonly ValueList<Parameter> DefaultPort =
    [
        new("PROT", "T"),
        new("XMT", "C0"),
        new("BD", "9600"),
        new("PA", "P"),
        new("ST", "1"),
        new("LG", "7"),
        new("PR", "O"),
        new("TAL", "0"),
    ];

    public ValueList<SensorPair> SensorPairs { get; set; }

    public ValueList<SensorValue> Distances { get; set; }

    public ValueList<SensorValue> Widths { get; set; }

    public ValueList<Port> Ports { get; private set; } = [new(1, DefaultPort), new(2, DefaultPort), new(3, DefaultPort)];

    public string Cod { get; set; } = "TRAME.0";

    public string Bat { get; set; } = "000";

    public string Eol { get; set; } = "000";

    public int Initializations { get; set; }

    /// <summary>Applies all the settings or none. One without a port is for every port.</summary>
    public bool TrySetPorts(ValueList<PortSetting> settings)
    {
        bool isAllowed = settings.All(setting =>
            DefaultPort.Any(known => known.Name == setting.Key)
            && (setting.Port is null || Ports.Any(port => port.Number == setting.Port))
            && (setting.Key != "BD" || Speeds.Contains(setting.Value))
        );
        foreach (PortSetting setting in isAllowed ? settings : [])
        {
            Ports =
            [
                .. Ports.Select(port =>
                    (setting.Port ?? port.Number) != port.Number
                        ? port
                        : port with
                        {
                            Settings = [.. port.Settings.Select(old => old.Name == setting.Key ? old with { Value = setting.Value } : old)],
                        }
                ),
            ];
        }

        return isAllowed;
    }
}
