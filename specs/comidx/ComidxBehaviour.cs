using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;

namespace Trame.Specs.Comidx;

internal sealed class ComidxBehaviour() : BuiltInProtocol(ComidxProtocol.Descriptor)
{
    public override TimeSpan? ReplyTimeout => ComidxProtocol.ReplyTimeout;

    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) =>
        new ComidxLine(link, options).Station(settings.GetInteger("station")).Channel;

    /// <summary>An indicator may make something of a value that is malformed, such as six digits of seven.</summary>
    public override Effect? EffectOf(ByteString request)
    {
        if (Identify(request) is { } command)
        {
            return command.Effect;
        }

        return AnyWrite.TryDecode(request.Span, out AnyWrite write).IsSuccess ? CommandOf(write).Effect : null;
    }

    public override ISimulator CreateSimulator(Settings settings, TimeProvider time) =>
        new SimulatedIndicator(settings.GetInteger("station"), settings.GetEnum<Model>("model"), time)
        {
            Scale =
            {
                Load = settings.GetInteger("gross"),
                Tare = settings.GetInteger("tare"),
                Shown = Shown.Net,
            },
        };

    private static CommandDescriptor CommandOf(AnyWrite write) =>
        write switch
        {
            { Tare: not null } => ComidxDescriptors.SetTareCommand,
            { Time: not null } => ComidxDescriptors.WriteClockCommand,
            _ => ComidxDescriptors.WriteNumberCommand,
        };
}
