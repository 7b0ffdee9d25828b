using Trame.Commands;
using Trame.Devices;
using Trame.Links;

namespace Trame.Specs.Comidx;

internal sealed class ComidxBehaviour() : Protocol(ComidxProtocol.Descriptor)
{
    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) =>
        new ComidxLine(link, options).Station(settings.GetInteger("station")).Channel;

    public override ISimulator CreateSimulator(Settings settings, TimeProvider time) =>
        new SimulatedIndicator(settings.GetInteger("station"), settings.GetEnum<Model>("model"), time)
        {
            Scale = { Load = settings.GetInteger("gross"), Tare = settings.GetInteger("tare"), Shown = Shown.Net },
        };
}
