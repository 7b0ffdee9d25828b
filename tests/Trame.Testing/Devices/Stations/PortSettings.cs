namespace Trame.Testing.Devices.Stations;

/// <summary>What SETU sets on each of the three ports, as 6.7.2.1 prints it.</summary>
internal static class PortSettings
{
    public static IReadOnlyList<(string Key, string Value)> Defaults { get; } =
    [("PROT", "T"), ("XMT", "C0"), ("BD", "4800"), ("PA", "P"), ("ST", "1"), ("LG", "7"), ("PR", "O"), ("TAL", "0")];

    /// <summary>The default of a key with its port, such as <c>BD2</c>. Null when there is no such key.</summary>
    public static string? DefaultOf(string key) =>
        key is [.., >= '1' and <= '3'] ? Defaults.FirstOrDefault(setting => setting.Key == key[..^1]).Value : null;

    public static bool IsPossible(string key, string value) =>
        key[..^1] != "BD" || value is "300" or "600" or "1200" or "2400" or "4800" or "9600" or "19200" or "38400";
}
