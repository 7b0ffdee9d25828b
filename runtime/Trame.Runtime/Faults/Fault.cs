namespace Trame.Faults;

/// <summary>Something that went wrong, as data: a code, a place and arguments. Equal by content.</summary>
/// <remarks><see cref="FaultCode.With"/> makes one. Decode results, violations, deviations and their exceptions are views of it.</remarks>
public sealed record Fault
{
    internal Fault(FaultCode code, ValueList<object?> arguments)
    {
        Code = code;
        Arguments = arguments;
    }

    /// <summary>Which kind of fault it is.</summary>
    public FaultCode Code { get; }

    /// <summary>Where it is, as far as that is known.</summary>
    public FaultPlace Place { get; init; }

    /// <summary>The raw values that fill the code's templates. A decoder or an encoder puts no secret here.</summary>
    public ValueList<object?> Arguments { get; private init; }

    /// <summary>What should have been, or null if the fault is told in one statement.</summary>
    public Phrase? Expected => Code.Expected?.Filled(Arguments);

    /// <summary>What was, or the statement.</summary>
    public Phrase Found => Code.Found.Filled(Arguments);

    /// <summary><see cref="Expected"/>, after the name of the field if there is one.</summary>
    internal Phrase? ExpectedInField =>
        Expected is not null && Place.Field is not null ? RuntimePhrases.InField.With(Place.Field, Expected) : Expected;

    /// <summary>The same fault, as a breach of this clause.</summary>
    public Fault Under(string? clause) => this with { Place = Place with { Clause = clause } };

    /// <summary>The fault in English, after its offset and field if it has them. The same in every culture.</summary>
    public override string ToString() => Sentences.Of(this);

    internal Fault In(string? field) => this with { Place = Place with { Field = field } };

    /// <summary>The same fault, with its bytes shown in hex.</summary>
    internal Fault InHex() =>
        MapArguments(argument => argument is ByteString { Length: > 0 } bytes ? RuntimePhrases.Hex.With(bytes) : argument);

    internal Fault During(Phrase step) => this with { Place = Place with { Step = step } };

    /// <summary>Replaces every raw value, however deep in phrases, faults and lists, as when secrets are masked.</summary>
    internal Fault MapArguments(Func<object?, object?> map) =>
        this with
        {
            Arguments = RawValues.Map(Arguments, map),
            Place = Place with { Step = Place.Step?.MapArguments(map) },
        };
}
