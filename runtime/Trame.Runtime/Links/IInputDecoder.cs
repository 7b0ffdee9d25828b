namespace Trame.Links;

/// <summary>Sorts what a driver gives into good bytes and damaged characters.</summary>
internal interface IInputDecoder
{
    /// <summary>Puts the next bytes of the driver, split anywhere, into an inbox.</summary>
    ValueTask DecodeAsync(ReadOnlyMemory<byte> received, Inbox inbox);
}
