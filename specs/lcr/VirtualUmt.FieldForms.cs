using Trame.Commands;

namespace Trame.Specs.Lcr;

// The forms that stations in the field give to the commands of NF P 99-344. The standard sensors and channels are none.
internal sealed partial class VirtualUmt
{
    private static readonly Parameter StandardWord = new("S");
    private static readonly Parameter EmptyWord = new("Z");

    public Answer<FreeText> ReadExplicitByPeriod(ReadExplicitByPeriodRequest request) => NoMeasures(request with { Parameters = [] });

    public Answer<FreeText> ReadTablesByPeriod(ReadTablesByPeriodRequest request) => NoMeasures(request with { Parameters = [] });

    public Answer<FreeText> ReadCompactByPeriod(ReadCompactByPeriodRequest request) => NoMeasures(request with { Parameters = [] });

    public Answer<FreeText> ReadChannelLabel(ReadChannelLabelRequest request) =>
        Say(LabelOf(request.Channel, _own.Labels.GetValueOrDefault(request.Channel.Number)));

    public Answer<FreeText> WriteChannelLabel(WriteChannelLabelRequest request)
    {
        if (LabelOf(request.Channel, request.Parameters).Validate().Count > 0)
        {
            return Answer.Refused;
        }

        _own.Labels[request.Channel.Number] = PresetIn(request.Parameters) is null ? request.Parameters : [];
        return ReadChannelLabel(new(request.Channel));
    }

    public Answer<Channels> ResetChannels(ResetChannelsRequest request) => WriteChannels(default);

    public Answer<SensorPairs> ResetSensorPairs(ResetSensorPairsRequest request) => WriteSensorPairs(default);

    public Answer<Distances> ResetDistances(ResetDistancesRequest request) => WriteDistances(default);

    public Answer<Widths> ResetWidths(ResetWidthsRequest request) => WriteWidths(default);

    /// <summary>A port cannot do without its settings.</summary>
    public Answer<Ports> ResetPorts(ResetPortsRequest request)
    {
        if (request.Preset == Preset.Empty)
        {
            return Answer.Refused;
        }

        _common.ResetPorts();
        return ReadPorts(default);
    }

    public Answer<UserTable> ResetUsers(ResetUsersRequest request)
    {
        station.Users.Reset();
        return ReadUsers(default);
    }

    /// <summary>There are no measures, so the answer is the command's word alone.</summary>
    private static FreeText NoMeasures(IMessage bare) => FreeText.Decode(bare.Encode());

    private static OpenAnswer LabelOf(ChannelName channel, ValueList<Parameter> label) =>
        new(Keyword.St, Parameters: [Parameter.Decode(channel.Encode()), .. label]);

    private static Preset? PresetIn(ValueList<Parameter> parameters) =>
        parameters switch
        {
            [var lone] when lone == StandardWord => Preset.Standard,
            [var lone] when lone == EmptyWord => Preset.Empty,
            _ => null,
        };
}
