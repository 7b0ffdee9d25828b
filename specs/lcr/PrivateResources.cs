namespace Trame.Specs.Lcr;

/// <summary>What each user has to themselves.</summary>
internal sealed class PrivateResources(int user, TimeProvider time)
{
    public SimulatedClock Clock { get; } = new(time);

    public ValueList<Channel> Channels { get; set; }

    /// <summary>The parameters last written with each command that the simulator does not interpret.</summary>
    public Dictionary<(Keyword, Qualifier?), ValueList<Parameter>> Uninterpreted { get; } = [];

    /// <summary>The parameters last written with ST V0, ST V1 and so on.</summary>
    public Dictionary<int, ValueList<Parameter>> Labels { get; } = [];

    public string Loc { get; set; } = FormattableString.Invariant($"site{user}");

    public string Nst { get; set; } = FormattableString.Invariant($"{user:0000}");

    public void ResetConfiguration(OpenConfigurations open)
    {
        Channels = [];
        Labels.Clear();
        Uninterpreted.Clear();
        foreach (OpenAnswer answer in open.All)
        {
            Uninterpreted[(answer.Keyword, answer.Qualifier)] = answer.Parameters;
        }
    }
}
