using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Lcr;

namespace Trame.Specs.Nfp99302;

internal sealed class Nfp99302Behaviour() : BuiltInProtocol(Nfp99302Protocol.Descriptor)
{
    public override IReadOnlyList<TypeDescriptor> Unasked => [Nfp99302Descriptors.FlowControlType];

    public static Nfp99302Master MasterOf(ILink link, Settings settings, ChannelOptions options)
    {
        var line = new Nfp99302Line(link, options) { Settings = settings };
        return line.Station(settings.GetMessage<Address>("address").Text, settings.GetEnum<Mode>("mode"));
    }

    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) => MasterOf(link, settings, options);

    // A station is likely to read a question as LCR, so what it can do and give away is what it would in LCR.
    public override Effect? EffectOf(ByteString request) => BuiltInProtocols.Lcr.EffectOf(request);

    public override IEnumerable<string> SecretsIn(ByteString request) => BuiltInProtocols.Lcr.SecretsIn(request);

    public override TypeDescriptor? AnswerType(ByteString request) =>
        LcrBehaviour.IsAboutUsers(request) ? LcrDescriptors.UserTableType : null;

    /// <summary>The transport has no questions of its own, so the simulated slave carries an LCR station.</summary>
    public override ISimulator CreateSimulator(Settings settings, TimeProvider time)
    {
        Address address = settings.GetMessage<Address>("address");
        Users users = Users.Decode(settings.GetMessage<Accounts>("users").Encode());
        SimulatedStation station = LcrBehaviour.CreateStation(address, users, time);
        station.PortOptions = new SlaveOptions { BlockSize = settings.GetInteger("block_size") };
        return station;
    }
}
