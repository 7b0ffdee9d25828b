using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

internal sealed class LcrBehaviour() : Protocol(LcrProtocol.Descriptor)
{
    public static SimulatedStation CreateStation(Address address, Users users, TimeProvider time)
    {
        try
        {
            return new(address.Text, users.List, time);
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) => Nfp99302Behaviour.MasterOf(link, settings, options);

    public override ISimulator CreateSimulator(Settings settings, TimeProvider time)
    {
        SimulatedStation station = CreateStation(settings.GetMessage<Address>("address"), settings.GetMessage<Users>("users"), time);
        station.Switch = settings.GetEnum<Switch>("switch");
        station.IdentificationLifetime = settings["id_lifetime"] is TimeSpan { Ticks: > 0 } lifetime ? lifetime : null;
        return station;
    }

    public override CommandDescriptor? Identify(ByteString request) => Envelope.Open(request) is { } envelope ? IdentifyBare(envelope.Command) : null;

    public override TypeDescriptor? AnswerType(ByteString request)
    {
        TypeDescriptor? answer = Identify(request)?.Answer;
        return answer is null || Envelope.Open(request)?.IsJoker != true
            ? answer
            : Descriptor.Types.FirstOrDefault(type => type.Name == answer.Name + "ByUser") ?? LcrDescriptors.OpenAnswerByUserType;
    }

    /// <summary>Which command a question is, once its identification has been taken off.</summary>
    public static CommandDescriptor? IdentifyBare(ByteString command) =>
        LcrProtocol.Descriptor.Commands.FirstOrDefault(candidate => candidate.Request.TryDecodeWhole(command.Span, out _).IsSuccess);
}
