namespace Trame.Descriptors;

/// <summary>A line of a spec.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Text">What stands on it.</param>
public sealed record SpecLine(string File, int Line, string Text)
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{File}({Line})");
}

/// <summary>What an example says of some bytes.</summary>
public enum Claim
{
    /// <summary>They decode to the value, and the value encodes to them.</summary>
    Wire,

    /// <summary>They decode to the value.</summary>
    Accepts,

    /// <summary>They do not decode.</summary>
    Rejects,
}

/// <summary>One <c>wire</c>, <c>accepts</c> or <c>rejects</c> line of an example.</summary>
public sealed record ExampleBytes(Claim Claim, ByteString Bytes, SpecLine Source);

/// <summary>An example of a spec.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Clause">The clause that it comes from, or empty.</param>
/// <param name="Type">What it is an example of.</param>
/// <param name="Value">Its value, when it gives one. A computed field that it does not mention is null.</param>
/// <param name="Lines">Its bytes.</param>
public sealed record ExampleDescriptor(
    string Name,
    string Summary,
    string Clause,
    TypeDescriptor Type,
    MessageValue? Value,
    IReadOnlyList<ExampleBytes> Lines
);
