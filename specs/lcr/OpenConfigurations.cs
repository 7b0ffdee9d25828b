namespace Trame.Specs.Lcr;

/// <summary>What a simulated user starts with, for the commands whose parameters only NF P 99-344 defines.</summary>
internal sealed class OpenConfigurations(params string[] answers)
{
    public static OpenConfigurations Empty { get; } = new();

    /// <summary>ST AL and SET are as a station in the field answers them. The others have its forms, and made-up values.</summary>
    public static OpenConfigurations Standard { get; } =
        new(
            "CFA QT=B",
            "CFAL Y EDF=1",
            "CFC 0=QT",
            "CFF B=240",
            "CFLT QT",
            "CFMF QT=4",
            "CFPU P=6",
            "CFS LC=6",
            "SET ECHO=N CR=N LPL=0 MTEL=N",
            "ST AL ACT=N NEUT=400 REP=2 SEQ=B PORT=3",
            "ST V K=1"
        );

    /// <summary>Each differs from the standard one, so that a read shows whose it is.</summary>
    public static OpenConfigurations Alternative { get; } =
        new(
            "CFA QT=H",
            "CFAL Y GAR>3",
            "CFC 1=QT",
            "CFF H=48",
            "CFLT LC",
            "CFMF QT=3",
            "CFPU P=3",
            "CFS LC=9",
            "SET ECHO=O CR=N LPL=0 MTEL=N",
            "ST AL ACT=N NEUT=400 REP=2 SEQ=B PORT=2",
            "ST V K=2"
        );

    public IReadOnlyList<OpenAnswer> All { get; } = [.. answers.Select(answer => OpenAnswer.Decode(ByteString.FromText(answer).Span))];

    public ValueList<Parameter> Of(Keyword keyword, Qualifier? qualifier) =>
        [.. All.Where(answer => answer.Keyword == keyword && answer.Qualifier == qualifier).SelectMany(answer => answer.Parameters)];
}
