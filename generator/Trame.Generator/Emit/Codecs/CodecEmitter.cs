using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the class, nested in a message, that reads, measures, writes and checks it.</summary>
internal sealed class CodecEmitter(CodeWriter code, CodecClass owner)
{
    private readonly TypeModel _type = owner.Model;

    public void Write()
    {
        code.Gap();
        code.Line(GeneratedCode.Attribute);
        code.Block("internal static class Codec", WriteMembers);
    }

    private void WriteMembers()
    {
        code.Line(_type.Layout == Layout.Frame || QuickReader.IsShort(_type) ? Known.Inline : Known.NotInlined);
        code.Block($"internal static {Known.Result} Decode({Known.Bytes} source, bool isFinal, out {owner.Message} value)", WriteDecode);
        new QuickReader(code, owner).Write();
        new MessageReader(code, owner).Write();

        var helpers = new HelperMethods(owner);
        var sizes = new LayoutSizes(owner, helpers);
        var writer = new LayoutWriter(owner, sizes, helpers);
        code.Gap();
        WriteMeasure(sizes);
        code.Gap();
        if (QuickReader.Serves(_type))
        {
            code.Line(Known.Inline);
        }
        code.Block($"internal static int Write({owner.ValueParameter}, {Known.Buffer} destination, int at)", () =>
            writer.Write(code, _type.Items)
        );
        WriteCheckedEncoding();
        Validator.Write(code, owner, sizes);

        sizes.WriteFillings(code);

        // These come last, since all the methods above ask for them as they go.
        helpers.Write(code);
        owner.WriteStatics(code);
    }

    private void WriteMeasure(LayoutSizes sizes)
    {
        // Only writing the rest tells the value of a checksum, and with it its size.
        bool needsWriting = _type.Items.Any(item => item is ChecksumItem { IsUnpadded: true });
        string size = needsWriting ? $"Write(value, new byte[{sizes.OfMessage()}], 0)" : sizes.OfMessage();
        code.Line($"internal static int Measure({owner.ValueParameter}) => {size};");
    }

    /// <summary>Writes what the public methods call: the quick way first, and the general one for what that turns down.</summary>
    private void WriteDecode()
    {
        // A frame finds its own end in a stream, unless a silence ends it. Anything else is all of its input.
        string arguments = $"source, isFinal, fills: {CSharp.Bool(_type is not { Layout: Layout.Frame, Silence: null })}";
        if (QuickReader.Serves(_type))
        {
            string isKnownWhole = _type.Silence is null ? "" : "isFinal && ";
            code.If(
                $"{isKnownWhole}Accept({arguments}, builds: true, out value, out int consumed)",
                $"return {Known.Results}.Done(consumed);"
            );
        }

        // A stream is tried at every byte of noise, and at every part of a frame that arrives.
        if (_type.Layout == Layout.Frame && owner.Names.Allocates(_type.Ref))
        {
            code.If($"{Told($"Read({arguments}, builds: false, out value)")} is {{ IsSuccess: false }} failure", "return failure;");
        }
        code.Line($"return {Told($"Read({arguments}, builds: true, out value)")};");
    }

    /// <summary>A result as the type's users get it.</summary>
    private string Told(string result)
    {
        string whole = _type.Silence is null ? result : $"{Known.Results}.UntilSilence(source, isFinal, {result})";
        return _type.Traits.IsBinary ? $"{Known.Results}.InHex({whole})" : whole;
    }

    /// <summary>Writes the ways to encode that need a value's size. They stay out of the way of a buffer that is surely large enough.</summary>
    private void WriteCheckedEncoding()
    {
        string throwInvalid = $"{Known.Results}.ThrowInvalid({CSharp.String(_type.Ref.Name)}, Check(value)!);";
        code.Method($"internal static int MeasureValid({owner.ValueParameter})", () =>
        {
            code.If("!IsValid(value)", throwInvalid);
            code.Line("return Measure(value);");
        });
        code.Line(Known.NotInlined);
        code.Line($"internal static int WriteIfItFits({owner.ValueParameter}, {Known.Buffer} destination) =>");
        code.Line("    MeasureValid(value) <= destination.Length ? Write(value, destination, 0) : -1;");
    }
}
