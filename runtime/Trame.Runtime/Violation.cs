using System.Text.Json.Serialization;
using Trame.Faults;

namespace Trame;

/// <summary>A rule of the spec that a value breaks: a view of a <see cref="Faults.Fault"/>, equal to one that reads the same.</summary>
public sealed record Violation
{
    /// <summary>A violation that is stated in words.</summary>
    public Violation(string Field, string Expected, string Found)
        : this(RuntimeFaults.StatedMismatch.With(Expected, Found).In(Field)) { }

    internal Violation(Fault fault) => Fault = fault;

    /// <summary>The field as the spec names it, with its path when it is nested: <c>groups[2].label</c>.</summary>
    public string Field
    {
        get => Fault.Place.Field ?? "";
        init => Fault = Fault.In(value);
    }

    /// <summary>What the spec allows.</summary>
    public string Expected
    {
        get => Fault.Expected?.ToString() ?? "";
        init => Fault = new Violation(Field, value, Found).Fault;
    }

    /// <summary>What the field holds. A secret is never shown.</summary>
    public string Found
    {
        get => Fault.Found.ToString();
        init => Fault = new Violation(Field, Expected, value).Fault;
    }

    /// <summary>The same, as data.</summary>
    [JsonIgnore]
    public Fault Fault { get; private init; }

    /// <summary>Gives its three texts.</summary>
    public void Deconstruct(out string Field, out string Expected, out string Found)
    {
        Field = this.Field;
        Expected = this.Expected;
        Found = this.Found;
    }

    /// <inheritdoc/>
    public bool Equals(Violation? other) => other is not null && Field == other.Field && Expected == other.Expected && Found == other.Found;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Field, Expected, Found);

    /// <inheritdoc/>
    public override string ToString() => Fault.ToString();
}
