using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the public face of a message.</summary>
internal sealed class MessageEmitter(CodeWriter code, TypeModel type, CSharpNames names, string fill)
{
    private readonly MessageNames _message = names.Of(type.Ref);
    private readonly CodecClass _codec = new(type, names);
    private readonly string _quotedName = CSharp.String(type.Ref.Name);

    private TypeName Self => _message.Type;

    private bool IsFrame => type.Layout == Layout.Frame;

    private string Interface => IsFrame ? $"global::Trame.IFrame<{Self}>" : $"global::Trame.IMessage<{Self}>";

    public void Write()
    {
        WriteDocs();
        WriteHeader();
        code.Block($"    : {Interface}", WriteMembers);
    }

    private void WriteDocs()
    {
        string kind = IsFrame ? "frame" : "message";
        code.Summary(Docs.Citing(Docs.Or(type.Doc, $"The {type.Ref.Name} {kind}."), type.Clause));
        foreach (Field field in type.Fields)
        {
            code.ParameterDoc(_message.Property(field), Docs.Or(field.Doc, ItemComments.Of(field) + "."));
        }
    }

    private void WriteHeader()
    {
        string keywords = _message.IsStruct ? "readonly partial record struct" : "sealed partial record";
        string header = $"public {keywords} {Self.Name}";
        if (type.Fields.Any())
        {
            code.List(header + "(", FieldParameters.Of(type, names, name => name.ToString(), _message.Property), ")");
        }
        else
        {
            code.Line(header);
        }
    }

    private void WriteMembers()
    {
        StartInherited();
        code.Line($"public static int MaxLength => {type.MaxLength};");
        foreach (ComputedField field in type.Computed)
        {
            WriteComputed(field);
        }

        WriteDecoding();
        if (IsFrame)
        {
            WriteFraming();
        }

        TraitsEmitter.Write(code, type, Self);
        WriteEncoding();
        WriteToString();
        new OneofEmitter(code, type, names).Write();
        new CodecEmitter(code, _codec).Write();
    }

    private void StartInherited()
    {
        code.Gap();
        code.Lines("/// <inheritdoc/>", GeneratedCode.Attribute);
    }

    private void WriteComputed(ComputedField field)
    {
        var formulas = new FormulaEmitter(names, name =>
            type.Filled.Contains(name) ? $"Codec.{_codec.FillingMethod(name)}(this)" : "this." + _message.Property(name)
        );
        code.Summary(Docs.Or(field.Doc, $"{field.Name}, computed from the other fields."));
        code.Line(GeneratedCode.Attribute);
        code.Line($"public {formulas.TypeOf(field)} {_message.Property(field.Name)} => {formulas.Write(field)};");
    }

    private void WriteDecoding()
    {
        string isWholeInput = CSharp.Bool(!IsFrame || type.Silence is not null);
        StartInherited();
        code.Line(Known.Inline);
        code.Line($"public static {Known.Result} TryDecode({Known.Bytes} source, out {Self} value) =>");
        code.Line($"    Codec.Decode(source, isFinal: {isWholeInput}, out value);");

        StartInherited();
        code.Line($"public static {Self} Decode({Known.Bytes} source) => {Known.Results}.Require<{Self}>({_quotedName}, source);");
    }

    private void WriteFraming()
    {
        StartInherited();
        code.Line($"public static {Known.Result} TryDecode({Known.Bytes} source, bool isFinal, out {Self} value) =>");
        code.Line("    Codec.Decode(source, isFinal, out value);");

        code.Gap();
        code.Lines(GeneratedCode.Attribute, $"static {Known.Bytes} {Interface}.Fill => {CSharp.Bytes(fill)};");
        code.Gap();
        code.Lines(GeneratedCode.Attribute, $"static int {Interface}.IndexOfStart({Known.Bytes} source) => {FindStart()};");
    }

    /// <summary>The cheapest search for a byte that the frame can start with.</summary>
    private string FindStart()
    {
        List<ByteRange> ranges = [.. type.FirstBytes.Ranges];
        if (ranges.Count != 1)
        {
            string starts = string.Concat(type.FirstBytes.Members);
            return $"source.IndexOfAny({CSharp.Bytes(starts)})";
        }

        int first = ranges[0].First;
        int last = ranges[0].Last;
        return first == last ? $"source.IndexOf((byte){first})" : $"source.IndexOfAnyInRange((byte){first}, (byte){last})";
    }

    private void WriteEncoding()
    {
        StartInherited();
        code.Block("public byte[] Encode()", () =>
            code.Lines("var bytes = new byte[Codec.MeasureValid(this)];", "Codec.Write(this, bytes, 0);", "return bytes;")
        );

        StartInherited();
        if (QuickReader.Serves(type))
        {
            code.Line(QuickReader.IsShort(type) ? Known.Inline : Known.NotInlined);
        }
        code.Block($"public bool TryEncode({Known.Buffer} destination, out int written)", WriteTryEncode);

        StartInherited();
        code.Line($"public {Known.Collections}.IReadOnlyList<global::Trame.Violation> Validate() => Codec.Check(this)?.ToArray() ?? [];");
    }

    private void WriteTryEncode()
    {
        // A write to the buffer cannot change a copy, so the JIT loads its fields once.
        code.Line("var value = this;");
        code.If("destination.Length >= MaxLength && Codec.IsValid(value)", "written = Codec.Write(value, destination, 0);", "return true;");
        code.Line("int length = Codec.WriteIfItFits(this, destination);");
        code.Lines($"written = {Known.Math}.Max(length, 0);", "return length >= 0;");
    }

    /// <summary>The one that the compiler gives a record would show secrets.</summary>
    private void WriteToString()
    {
        if (type.Fields.Any(field => field.IsSecret) || type.Computed.Any(field => field.Formula.ReadsSecret))
        {
            code.Summary("The value, with its secrets masked.");
            code.Line(GeneratedCode.Attribute);
            code.Line($"public override string ToString() => {_message.Descriptor}.Describe(this).ToString();");
        }
    }
}
