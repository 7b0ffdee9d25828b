namespace Trame.Testing.Devices;

/// <summary>How long a device takes to start an answer, and then to send each byte.</summary>
internal sealed record Pace(TimeSpan Latency, TimeSpan PerByte)
{
    public static Pace Baud1200 { get; } = new(TimeSpan.FromMilliseconds(50), TimeSpan.FromMilliseconds(8));

    public static Pace Baud300 { get; } = new(TimeSpan.FromMilliseconds(150), TimeSpan.FromMilliseconds(33));
}
