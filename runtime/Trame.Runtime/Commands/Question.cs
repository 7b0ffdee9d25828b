using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>A request as it goes out.</summary>
/// <param name="Command">Its command. An unknown one can have the reply of any.</param>
/// <param name="Content">The request, without framing.</param>
/// <param name="Frame">The request on the line, which a two-wire line sends back.</param>
/// <param name="Number">Its sequence number, if it has one.</param>
internal sealed record Question(
    CommandDescriptor? Command,
    ByteString Content = default,
    ByteString Frame = default,
    decimal? Number = null
);
