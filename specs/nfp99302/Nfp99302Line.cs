using Trame.Commands;
using Trame.Links;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's end of a line that one or more stations share. Calls that overlap take turns.</summary>
/// <param name="link">The link. The caller keeps it, and closes it.</param>
/// <param name="options">The standard gives no time-outs; the usual one here is three seconds.</param>
public sealed class Nfp99302Line(ILink link, ChannelOptions? options = null)
{
    internal HostLine Host { get; } = new(link);

    internal bool ChecksParity { get; } = link.Line.HasSoftwareParity;

    internal ChannelOptions Options { get; } = options ?? new ChannelOptions();

    /// <summary>Held by a language above this one across exchanges that must follow each other.</summary>
    internal SemaphoreSlim Conversation { get; } = Turns.On(link);

    /// <summary>The settings that it was made from, whose passwords are masked in its traffic.</summary>
    internal Settings? Settings { get; init; }

    /// <summary>The master for one station or, with a joker in the address, for several that obey without answering.</summary>
    /// <exception cref="EncodeException">The address is not three allowed characters.</exception>
    public Nfp99302Master Station(string address, Mode mode = Mode.Base)
    {
        // Encoding throws for an address that the spec does not allow.
        byte[] onWire = new Address(address).Encode();
        return new Nfp99302Master(this, Address.Decode(onWire).Text, mode);
    }
}
