namespace Trame.Links;

/// <summary>A link could not be opened, or was closed or lost. The message says which link and why.</summary>
public class LinkException(string message, Exception? innerException = null) : IOException(message, innerException);
