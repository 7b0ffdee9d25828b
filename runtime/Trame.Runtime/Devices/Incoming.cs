namespace Trame.Devices;

/// <summary>Something that a port of a simulated device has received.</summary>
/// <param name="Port">The port.</param>
/// <param name="Sent">The bytes as they came.</param>
/// <param name="Request">The request in them, if they hold one for this device.</param>
/// <param name="Number">The sequence number of their carrier, if it has one.</param>
internal sealed record Incoming(DevicePort Port, ByteString Sent, ByteString? Request, decimal? Number = null)
{
    /// <summary>Whether they are a line of text that is no frame.</summary>
    public bool IsBadLine { get; init; }
}
