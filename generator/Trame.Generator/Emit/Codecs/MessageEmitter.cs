using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the public face of a message.</summary>
internal sealed class MessageEmitter(CodeWriter code, TypeModel type, CSharpNames names, string fill)
{
    private readonly string _self = names.Of(type.Ref).FullName;
    private readonly string _name = CSharp.String(type.Ref.Name);

    private bool IsFrame => type.Layout == Layout.Frame;

    /// <summary>A parameter for each field. Those at the end that can be left out have a default.</summary>
    public static IEnumerable<string> Parameters(TypeModel type, CSharpNames names, Func<Field, string> name)
    {
        List<Field> fields = [.. type.Fields];
        int lastNeeded = fields.FindLastIndex(field =>
            field != type.Width?.Field && (field.Presence == Presence.Required || field.MinCount > 0)
        );
        return fields.Select(
            (field, index) =>
                $"{ValueEmitter.TypeOf(field, names)} {name(field)}"
                + (
                    index <= lastNeeded ? ""
                    : field == type.Width?.Field ? $" = {type.Width.Options[0].Width}"
                    : " = default"
                )
        );
    }

    public static string Cite(string doc, string fallback, string? clause) =>
        (doc.Length > 0 ? doc : fallback) + (clause is null ? "" : $" (Clause {clause}.)");

    public void Write()
    {
        code.Summary(Cite(type.Doc, $"The {type.Ref.Name} {(IsFrame ? "frame" : "message")}.", type.Clause));
        foreach (Field field in type.Fields)
        {
            code.Line(
                $"/// <param name=\"{names.Of(type.Ref).Property(field.Name)}\">{CSharp.Xml(field.Doc.Length > 0 ? field.Doc : LayoutReader.Describe(new FieldItem(field)) + ".")}</param>"
            );
        }

        string header =
            $"public {(names.Of(type.Ref).IsStruct ? "readonly partial record struct" : "sealed partial record")} {names.Of(type.Ref).Identifier}";
        bool hasFields = type.Fields.Any();
        code.List(
            hasFields ? header + "(" : header,
            Parameters(type, names, field => names.Of(type.Ref).Property(field.Name)),
            hasFields ? ")" : ""
        );
        code.Block($"    : global::Trame.{(IsFrame ? "IFrame" : "IMessage")}<{_self}>", () =>
        {
            Member($"public static int MaxLength => {type.MaxLength};");
            WriteComputed();
            WriteDecoding();
            TraitsEmitter.Write(code, type, _self);
            WriteEncoding();
            WriteToString();
            new CodecEmitter(code, type, names).Write();
        });
    }

    private void Member(string declaration)
    {
        code.Gap();
        code.Line("/// <inheritdoc/>");
        code.Line(declaration);
    }

    private void WriteComputed()
    {
        foreach (ComputedField field in type.Computed)
        {
            var formula = new FormulaEmitter(names, name => $"this.{names.Of(type.Ref).Property(name)}");
            code.Summary(field.Doc.Length > 0 ? field.Doc : $"{field.Name}, computed from the other fields.");
            code.Line($"public {formula.TypeOf(field)} {names.Of(type.Ref).Property(field.Name)} => {formula.Write(field)};");
        }
    }

    private void WriteDecoding()
    {
        Member($"public static {Known.Result} TryDecode({Known.Bytes} source, out {_self} value) =>");
        code.Line($"    Codec.Read(source, isFinal: {CSharp.Bool(!IsFrame)}, fills: {CSharp.Bool(!IsFrame)}, out value);");
        Member($"public static {_self} Decode({Known.Bytes} source) => {Known.Results}.Require<{_self}>({_name}, source);");
        if (IsFrame)
        {
            string starts = string.Concat(type.FirstBytes.Members);
            code.Gap();
            code.Line($"static {Known.Bytes} global::Trame.IFrame<{_self}>.Fill => {CSharp.Bytes(fill)};");
            code.Gap();
            code.Line(
                $"static int global::Trame.IFrame<{_self}>.IndexOfStart({Known.Bytes} source) => "
                    + type.FirstBytes.Ranges.ToList() switch
                    {
                        { Count: 1 } when starts.Length == 1 => $"source.IndexOf((byte){(int)starts[0]});",
                        { Count: 1 } range => $"source.IndexOfAnyInRange((byte){(int)range[0].First}, (byte){(int)range[0].Last});",
                        _ => $"source.IndexOfAny({CSharp.Bytes(starts)});",
                    }
            );
        }
    }

    private void WriteEncoding()
    {
        void Guard() => code.If("Codec.Check(this) is { } violations", $"{Known.Results}.ThrowInvalid({_name}, violations);");

        code.Gap();
        code.Line("/// <inheritdoc/>");
        code.Block("public byte[] Encode()", () =>
        {
            Guard();
            Array.ForEach(["var bytes = new byte[Codec.Measure(this)];", "Codec.Write(this, bytes, 0);", "return bytes;"], code.Line);
        });
        code.Gap();
        code.Line("/// <inheritdoc/>");
        code.Block($"public bool TryEncode({Known.Buffer} destination, out int written)", () =>
        {
            Guard();
            code.Line("bool fits = destination.Length >= MaxLength || destination.Length >= Codec.Measure(this);");
            Array.ForEach(["written = fits ? Codec.Write(this, destination, 0) : 0;", "return fits;"], code.Line);
        });
        Member($"public {Known.Collections}.IReadOnlyList<global::Trame.Violation> Validate() => Codec.Check(this)?.ToArray() ?? [];");
    }

    private void WriteToString()
    {
        if (type.Fields.Any(field => field.IsSecret) || type.Computed.Any(field => field.Formula.ReadsSecret))
        {
            code.Summary("The value, with its secrets masked.");
            code.Line($"public override string ToString() => {names.Of(type.Ref).Descriptor}.Describe(this).ToString();");
        }
    }
}
