namespace Trame.Links;

/// <summary>A link could not be opened, or was closed or lost. The message says which link and why.</summary>
/// <remarks>A loss has a cause, in <see cref="Exception.InnerException"/>. An orderly close by either end has none.</remarks>
public class LinkException(string message, Exception? innerException = null) : IOException(message, innerException)
{
    /// <summary>Whether only this read or write failed, as when a datagram is refused.</summary>
    internal bool IsPassing { get; init; }

    /// <summary>Whether the connection is over. Otherwise the next read or write may well succeed on it.</summary>
    internal bool EndsLink => !IsPassing && this is not ParityException;

    /// <summary>Whether one of the two ends closed the link on purpose.</summary>
    internal bool IsOrderlyClose => EndsLink && InnerException is null;
}
