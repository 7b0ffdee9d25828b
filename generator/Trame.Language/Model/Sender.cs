namespace Trame.Language.Model;

/// <summary>The side of the line that sends a message.</summary>
internal enum Sender
{
    Either,
    Host,
    Device,
}
