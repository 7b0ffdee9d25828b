using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>The static fields and helper names of one codec: what it expects, its alphabets and its tables.</summary>
internal sealed class Statics(TypeModel type, CSharpNames names)
{
    private readonly Dictionary<string, string> _byValue = [];
    private readonly List<string> _declarations = [];

    public TypeModel Type { get; } = type;

    public CSharpNames Names { get; } = names;

    public MessageNames Self { get; } = names.Of(type.Ref);

    public Identifiers Members { get; } = new("Codec", "Read", "Write", "Measure", "Check", "ReadsBack");

    public static string Ranges(ByteSet set) => CSharp.String(string.Concat(set.Ranges.Select(range => $"{range.First}-{range.Last}")));

    public Site SiteOf(Field field) => new(field.Name, Self.Property(field), field.Clause);

    public ValueEmitter EmitterOf(Field field) => ValueEmitter.For(field.Codec, Names);

    public string Add(string name, string fieldType, string value)
    {
        if (!_byValue.TryGetValue(fieldType + value, out string? known))
        {
            known = _byValue[fieldType + value] = Members.New(name);
            _declarations.Add($"private static readonly {fieldType} {known} = {value};");
        }

        return known;
    }

    public string Rule(Site site, string expected, string? checksum = null)
    {
        // A rule across fields quotes them all, a checksum gives away some bits, and a secret of the wrong size spills into its neighbour.
        bool isSecret = Type.Traits.HoldsSecret;
        string extras =
            ((site.Clause ?? Type.Clause) is { } clause ? $", {CSharp.String(clause)}" : "")
            + (isSecret ? ", isSecret: true" : "")
            + (checksum is null ? "" : $", checksum: {checksum}");
        return Add(
            site.Property + "Rule",
            $"{Known.Codecs}.Expectation",
            $"new({CSharp.String(site.Name)}, {CSharp.String(expected)}{extras})"
        );
    }

    public string ByteAlphabet(string owner, ByteSet set) =>
        set == ByteSet.All
            ? "null"
            : Add(owner + "Bytes", "global::System.Buffers.SearchValues<byte>", $"{Known.Runs}.Bytes({Ranges(set)})");

    public string CharAlphabet(string owner, ByteSet set) =>
        Add(owner + "Characters", "global::System.Buffers.SearchValues<char>", $"{Known.Runs}.Characters({Ranges(set)})");

    public string Transcoder(EncodedItem item) =>
        item.Escapes.Length == 0
            ? $"{Known.Codecs}.Transcoder.Hex"
            : Add("Escaping", $"{Known.Codecs}.Transcoder", $"{Known.Codecs}.Transcoder.Escaping({CSharp.Bytes(item.Escapes)})");

    public void Write(CodeWriter code)
    {
        code.Gap();
        _declarations.ForEach(code.Line);
    }
}
