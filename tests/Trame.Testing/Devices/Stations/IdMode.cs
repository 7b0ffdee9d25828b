namespace Trame.Testing.Devices.Stations;

/// <summary>How a command is identified (6.2.1).</summary>
internal enum IdMode
{
    Absent,
    Direct,
    Parameter,
    Datagram,
}
