using System.Text.Json.Serialization;
using Trame.Faults;

namespace Trame.Commands;

/// <summary>Something that a device did against its standard, whether or not the procedure could go on.</summary>
/// <remarks>It is a view of a <see cref="Faults.Fault"/>, and equal to one that reads the same.</remarks>
public sealed record Deviation
{
    /// <summary>A deviation that is stated in words.</summary>
    public Deviation(string? Clause, string Expected, string Found)
        : this(RuntimeFaults.StatedMismatch.With(Expected, Found).Under(Clause)) { }

    private Deviation(Fault fault) => Fault = fault;

    /// <summary>The clause that it breaks, or null for that of the command.</summary>
    public string? Clause
    {
        get => Fault.Place.Clause;
        init => Fault = Fault.Under(value);
    }

    /// <summary>What the standard asks for.</summary>
    public string Expected
    {
        get => Fault.ExpectedInField?.ToString() ?? "";
        init => Fault = new Deviation(Clause, value, Found).Fault;
    }

    /// <summary>What the device did.</summary>
    public string Found
    {
        get => Fault.Found.ToString();
        init => Fault = new Deviation(Clause, Expected, value).Fault;
    }

    /// <summary>The same, as data.</summary>
    [JsonIgnore]
    public Fault Fault { get; private init; }

    /// <summary>The deviation that a frame which does not decode stands for.</summary>
    public static Deviation Of(DecodeResult failure) => new(failure.Fault ?? RuntimeFaults.StatedMismatch.With("", "").In(""));

    /// <summary>The deviation that a fault stands for. Its code should say what was expected and what was found.</summary>
    public static Deviation Of(Fault fault) => new(fault);

    /// <summary>Gives its clause and its two texts.</summary>
    public void Deconstruct(out string? Clause, out string Expected, out string Found)
    {
        Clause = this.Clause;
        Expected = this.Expected;
        Found = this.Found;
    }

    /// <inheritdoc/>
    public bool Equals(Deviation? other) =>
        other is not null && Clause == other.Clause && Expected == other.Expected && Found == other.Found;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Clause, Expected, Found);

    /// <inheritdoc/>
    public override string ToString() => $"Deviation {{ Clause = {Clause}, Expected = {Expected}, Found = {Found} }}";
}
