using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>The <c>Codec</c> class of one message while it is written: its names, and the static fields that its methods need.</summary>
internal sealed class CodecClass(TypeModel type, CSharpNames names)
{
    private readonly MessageNames _message = names.Of(type.Ref);
    private readonly HashSet<string> _readByRules = type.FindFieldsInRules();
    private readonly Dictionary<string, string> _fieldsByKey = [];
    private readonly Dictionary<string, string> _fillingMethods = [];
    private readonly List<Fragment> _declarations = [];

    public TypeModel Model { get; } = type;

    public CSharpNames Names { get; } = names;

    public TypeName Message => _message.Type;

    /// <summary>The parameter by which its methods take the message.</summary>
    public string ValueParameter => $"in {Message} value";

    public Identifiers Members { get; } =
        new(
            "Codec",
            "Accept",
            "Decode",
            "Read",
            "Write",
            "Measure",
            "Check",
            "IsValid",
            "MeasureValid",
            "WriteIfItFits",
            "ReadsBack",
            "HasSameParts"
        );

    public string Property(Field field) => _message.Property(field);

    public string Property(string field) => _message.Property(field);

    /// <summary>A field of <see cref="ValueParameter"/>.</summary>
    public string ValueOf(string field) =>
        Model.Filled.Contains(field) ? $"{FillingMethod(field)}(value)" : $"value.{_message.Property(field)}";

    /// <summary>The method that works out a number which is filled in.</summary>
    public string FillingMethod(string name)
    {
        if (!_fillingMethods.TryGetValue(name, out string? method))
        {
            method = Members.New("Fill" + _message.Property(name));
            _fillingMethods.Add(name, method);
        }
        return method;
    }

    public string ValueOf(Field field) => ValueOf(field.Name);

    /// <summary>Whether a decoder needs a field's value to judge the bytes, so that it is made also when they are only checked.</summary>
    public bool NeedsValue(Field field) => field.Codec is TextCodec { Unlike: not null } || _readByRules.Contains(field.Name);

    public FaultSubject SubjectOf(Field field) => new(field.Name, Property(field), field.Clause);

    /// <summary>Gives the name of a static field that has this value, which is declared the first time.</summary>
    public string Static(string name, string fieldType, Fragment value) => Declare(key: $"{fieldType} {value}", name, fieldType, value);

    /// <summary>Gives the static field through which a decoder reports that it did not find what it expects.</summary>
    public string Expectation(FaultSubject subject, Fragment expected, Fragment? checksumFormat = null)
    {
        List<Fragment> arguments = [CSharp.String(subject.Name), expected];
        string? clause = subject.Clause ?? Model.Clause;
        if (clause is not null)
        {
            arguments.Add(CSharp.String(clause));
        }

        // A rule across fields quotes them all, a checksum gives away some bits, and a secret of the wrong size spills into its neighbour.
        if (Model.Traits.HoldsSecret)
        {
            arguments.Add("isSecret: true");
        }

        if (checksumFormat is not null)
        {
            arguments.Add("checksum: " + checksumFormat);
        }

        return Static(subject.Identifier + "Rule", $"{Known.Codecs}.Expectation", Fragment.Call("new", [.. arguments]));
    }

    /// <summary>Gives a static field with what a validator expects. Building it in place would weigh on the path of valid values.</summary>
    public string Phrase(string owner, Fragment expected) =>
        Declare(key: $"{owner}: {expected}", owner + "Expected", Known.Phrase, expected);

    public string ByteAlphabet(string owner, ByteSet set) =>
        set == ByteSet.All
            ? "null"
            : Static(owner + "Bytes", "global::System.Buffers.SearchValues<byte>", $"{Known.Runs}.Bytes({CSharp.Ranges(set)})");

    public string CharAlphabet(string owner, ByteSet set) =>
        Static(owner + "Characters", "global::System.Buffers.SearchValues<char>", $"{Known.Runs}.Characters({CSharp.Ranges(set)})");

    public string Transcoder(EncodedItem item)
    {
        const string Type = $"{Known.Codecs}.Transcoder";
        return item.Transform switch
        {
            Transform.Hex => $"{Type}.Hex",
            Transform.Cobs => $"{Type}.Cobs",
            Transform.Add => Static("Adding", Type, $"{Type}.Adding({item.Operand})"),
            Transform.Xor => Static("Xoring", Type, $"{Type}.Xoring({item.Operand})"),
            Transform.Pieces => Static("Pieces", Type, $"{Type}.Pieces({item.Operand}, gap: {item.PieceChecksum?.Codec.MaxWidth})"),
            _ => Static("Escaping", Type, $"{Type}.Escaping({CSharp.Bytes(item.Escapes)})"),
        };
    }

    public void WriteStatics(CodeWriter code)
    {
        code.Gap();
        code.Lines(_declarations);
    }

    /// <summary>All who ask with the same key share one field.</summary>
    private string Declare(string key, string name, string fieldType, Fragment value)
    {
        if (!_fieldsByKey.TryGetValue(key, out string? field))
        {
            field = Members.New(name);
            _fieldsByKey.Add(key, field);
            _declarations.Add(Fragment.Spaced($"private static readonly {fieldType} {field} =", value + ";"));
        }

        return field;
    }
}
