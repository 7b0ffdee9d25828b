using Trame.Commands;

namespace Trame.Specs.Lcr;

// The commands whose parameters only NF P 99-344 defines. A configuration is kept as it was written, and there are no measures.
internal sealed partial class VirtualUmt
{
    public Answer<FreeText> ReadAssignments(ReadAssignmentsRequest request) => Recall(Keyword.Cfa);

    public Answer<FreeText> WriteAssignments(WriteAssignmentsRequest request) => Keep(request.Parameters, Keyword.Cfa);

    public Answer<FreeText> ReadAlertModes(ReadAlertModesRequest request) => Recall(Keyword.Cfal);

    public Answer<FreeText> WriteAlertModes(WriteAlertModesRequest request) => Keep(request.Parameters, Keyword.Cfal);

    public Answer<FreeText> ReadSensors(ReadSensorsRequest request) => Recall(Keyword.Cfc);

    public Answer<FreeText> WriteSensors(WriteSensorsRequest request) => Keep(request.Parameters, Keyword.Cfc);

    public Answer<FreeText> ReadFileSizes(ReadFileSizesRequest request) => Recall(Keyword.Cff);

    public Answer<FreeText> WriteFileSizes(WriteFileSizesRequest request) => Keep(request.Parameters, Keyword.Cff);

    public Answer<FreeText> ReadMeasureList(ReadMeasureListRequest request) => Recall(Keyword.Cflt);

    public Answer<FreeText> WriteMeasureList(WriteMeasureListRequest request) => Keep(request.Parameters, Keyword.Cflt);

    public Answer<FreeText> ReadMeasureFormat(ReadMeasureFormatRequest request) => Recall(Keyword.Cfmf);

    public Answer<FreeText> WriteMeasureFormat(WriteMeasureFormatRequest request) => Keep(request.Parameters, Keyword.Cfmf);

    public Answer<FreeText> ReadPeriods(ReadPeriodsRequest request) => Recall(Keyword.Cfpu);

    public Answer<FreeText> WritePeriods(WritePeriodsRequest request) => Keep(request.Parameters, Keyword.Cfpu);

    public Answer<FreeText> ReadThresholds(ReadThresholdsRequest request) => Recall(Keyword.Cfs);

    public Answer<FreeText> WriteThresholds(WriteThresholdsRequest request) => Keep(request.Parameters, Keyword.Cfs);

    public Answer<FreeText> ReadLogicalPort(ReadLogicalPortRequest request) => Recall(Keyword.Set);

    public Answer<FreeText> WriteLogicalPort(WriteLogicalPortRequest request) => Keep(request.Parameters, Keyword.Set);

    public Answer<FreeText> ReadAlertCircuits(ReadAlertCircuitsRequest request) => Recall(Keyword.St, Qualifier.Al);

    public Answer<FreeText> WriteAlertCircuits(WriteAlertCircuitsRequest request) => Keep(request.Parameters, Keyword.St, Qualifier.Al);

    public Answer<FreeText> ReadLabels(ReadLabelsRequest request) => Recall(Keyword.St, Qualifier.V);

    public Answer<FreeText> WriteLabels(WriteLabelsRequest request) => Keep(request.Parameters, Keyword.St, Qualifier.V);

    public Answer<FreeText> ReadExplicit(ReadExplicitRequest request) => Recall(Keyword.A);

    public Answer<FreeText> ReadTables(ReadTablesRequest request) => Recall(Keyword.B);

    public Answer<FreeText> ReadCompact(ReadCompactRequest request) => Recall(Keyword.M);

    public Answer<FreeText> ReadTrace(ReadTraceRequest request) => Recall(Keyword.Trace);

    public Answer<FreeText> ReadCurrentValues(ReadCurrentValuesRequest request) => Recall(Keyword.Va);

    public Answer<FreeText> Relay(RelayRequest request) => Recall(Keyword.X);

    public Answer<FreeText> ReadDefaults(ReadDefaultsRequest request) => Recall(Keyword.CfAll);

    public Answer<FreeText> Activate(ActivateRequest request) => Answer.Done;

    public Answer<FreeText> ViewTransmissions(ViewTransmissionsRequest request) => Answer.Done;

    public Answer<FreeText> ListCommands(ListCommandsRequest request)
    {
        // Only the codec knows how a keyword is spelled.
        static Parameter Spelled(Keyword keyword) => Parameter.Decode(new OpenAnswer(keyword).Encode());

        static bool IsOfSectionFour(Keyword keyword) => keyword <= Keyword.CfAll;

        ValueList<Parameter> keywords = [.. Enum.GetValues<Keyword>().Where(IsOfSectionFour).Select(Spelled)];
        return Say(new OpenAnswer(Keyword.St, Qualifier.Lcom, Parameters: keywords));
    }

    public Answer<FreeText> InitializePart(InitializePartRequest request) => ResetOwnConfiguration(OpenConfigurations.Empty);

    /// <summary>What user 1 has set for everyone stays (clause 6.7.4).</summary>
    public Answer<FreeText> WriteDefaults(WriteDefaultsRequest request) =>
        ResetOwnConfiguration(PresetIn(request.Parameters) == Preset.Empty ? OpenConfigurations.Empty : OpenConfigurations.Standard);

    private static FreeText Say(OpenAnswer answer) => FreeText.Decode(answer.Encode());

    private Answer ResetOwnConfiguration(OpenConfigurations open)
    {
        _own.ResetConfiguration(open);
        return Answer.Done;
    }

    private FreeText Recall(Keyword keyword, Qualifier? qualifier = null) =>
        Say(new OpenAnswer(keyword, qualifier, Parameters: _own.Uninterpreted.GetValueOrDefault((keyword, qualifier))));

    private Answer<FreeText> Keep(ValueList<Parameter> parameters, Keyword keyword, Qualifier? qualifier = null)
    {
        if (new OpenAnswer(keyword, qualifier, Parameters: parameters).Validate().Count > 0)
        {
            return Answer.Refused;
        }

        _own.Uninterpreted[(keyword, qualifier)] = PresetIn(parameters) switch
        {
            Preset.Standard => OpenConfigurations.Standard.Of(keyword, qualifier),
            Preset.Empty => [],
            _ => parameters,
        };
        return Recall(keyword, qualifier);
    }
}
