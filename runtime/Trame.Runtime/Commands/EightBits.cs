using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Keeps binary requests off a line of seven bits, where parity would take the place of their eighth.</summary>
internal static class EightBits
{
    public const string Refusal =
        "The request has bytes of eight bits, and this line carries seven: parity=even and format=7E1 put parity in bit 7. "
        + "For eight bits and a parity bit, write format=8E1 or format=8O1, or set the gateway so.";

    /// <summary>An unknown command is taken to be like the others.</summary>
    public static bool AreNeededBy(ProtocolDescriptor protocol, CommandDescriptor? command)
    {
        if (protocol.RequestCarrier is { } carrier)
        {
            return carrier.Frame.Traits.NeedsEightBits;
        }

        bool isNeededByAll = protocol.Commands.Count > 0 && protocol.Commands.All(each => each.Request.Traits.NeedsEightBits);
        return command?.Request.Traits.NeedsEightBits ?? isNeededByAll;
    }
}
