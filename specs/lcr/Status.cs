namespace Trame.Specs.Lcr;

public readonly partial record struct Status
{
    /// <summary>The value of an indicator, such as <c>COD</c>, or null when the station does not send it.</summary>
    public string? this[string key] =>
        Indicators.Where(indicator => indicator.Key == key).Select(indicator => indicator.Value).FirstOrDefault();
}
