namespace Trame.Faults;

/// <summary>A kind of <see cref="Fault"/>: a stable id, and its English. Logic compares codes, and never reads their words.</summary>
/// <remarks>
/// Declare each code once, in a catalogue, and raise it where it happens: <c>WrongBlock.With(2, 5).Under("6")</c>.
/// Its templates are those of a <see cref="Phrase"/>, and share the fault's arguments.
/// </remarks>
public sealed record FaultCode
{
    /// <summary>Declares a fault that is told in one statement, such as "the station said nothing".</summary>
    /// <param name="id">What names it for good, in any language, such as <c>acme.busy</c>.</param>
    /// <param name="statement">What happened.</param>
    public FaultCode(string id, string statement)
    {
        Id = id;
        Found = new Phrase(id, statement);
    }

    /// <summary>Declares a fault that is told as what was expected and what was found.</summary>
    /// <param name="id">What names it for good, in any language.</param>
    /// <param name="expected">The words that follow "expected".</param>
    /// <param name="found">The words that follow "found".</param>
    public FaultCode(string id, string expected, string found)
    {
        Id = id;
        Expected = new Phrase($"{id}.expected", expected);
        Found = new Phrase($"{id}.found", found);
    }

    /// <summary>What names it for good, in any language.</summary>
    public string Id { get; }

    internal Phrase? Expected { get; }

    internal Phrase Found { get; }

    /// <summary>A fault of this kind with these arguments, whose place is not known yet.</summary>
    public Fault With(params object?[] arguments) => new(this, RawValues.Freeze(arguments));

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
