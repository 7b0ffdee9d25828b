using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Lcr;

namespace Trame.Specs.Nfp99302;

internal sealed class Nfp99302Behaviour() : Protocol(Nfp99302Protocol.Descriptor)
{
    public static Nfp99302Master MasterOf(ILink link, Settings settings, ChannelOptions options) =>
        new Nfp99302Line(link, options).Station(settings.GetMessage<Address>("address").Text, settings.GetEnum<Mode>("mode"));

    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) => MasterOf(link, settings, options);

    /// <summary>The transport has no questions of its own, so the simulated slave carries an LCR station.</summary>
    public override ISimulator CreateSimulator(Settings settings, TimeProvider time)
    {
        SimulatedStation station = LcrBehaviour.CreateStation(settings.GetMessage<Address>("address"), Users.Decode(settings.GetMessage<Accounts>("users").Encode()), time);
        station.PortOptions = new() { BlockSize = settings.GetInteger("block_size") };
        return station;
    }
}
