using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the class, nested in a message, that reads, measures, writes and checks it.</summary>
internal sealed class CodecEmitter(CodeWriter code, TypeModel type, CSharpNames names)
{
    private readonly CodecClass _class = new(type, names);

    public void Write()
    {
        code.Gap();
        code.Line(GeneratedCode.Attribute);
        code.Block("internal static class Codec", WriteMembers);
    }

    private void WriteMembers()
    {
        WriteDecode();
        new QuickReader(code, _class).Write();
        new MessageReader(code, _class).Write();

        var helpers = new HelperMethods(_class);
        var sizes = new LayoutSizes(_class, helpers);
        var writer = new LayoutWriter(_class, sizes, helpers);
        code.Gap();
        code.Line($"internal static int Measure({_class.ValueParameter}) => {sizes.OfMessage()};");
        code.Gap();
        if (QuickReader.Serves(type))
        {
            code.Line(Known.Inline);
        }
        code.Block($"internal static int Write({_class.ValueParameter}, {Known.Buffer} destination, int at)", () =>
            writer.Write(code, type.Items)
        );
        WriteCheckedEncoding();
        Validator.Write(code, _class, sizes);

        // These come last, since all the methods above ask for them as they go.
        helpers.Write(code);
        _class.WriteStatics(code);
    }

    /// <summary>Writes what the public methods call: the quick way first, and the general one for what that turns down.</summary>
    private void WriteDecode()
    {
        // A frame finds its own end in a stream. Anything else is all of its input.
        string arguments = $"source, isFinal, fills: {CSharp.Bool(type.Layout != Layout.Frame)}";
        string parameters = $"{Known.Bytes} source, bool isFinal, out {_class.Message} value";
        code.Line(type.Layout == Layout.Frame || QuickReader.IsShort(type) ? Known.Inline : Known.NotInlined);
        code.Block($"internal static {Known.Result} Decode({parameters})", () =>
        {
            if (QuickReader.Serves(type))
            {
                code.If($"Accept({arguments}, builds: true, out value, out int consumed)", $"return {Known.Results}.Done(consumed);");
            }

            // A stream is tried at every byte of noise, and at every part of a frame that arrives.
            if (type.Layout == Layout.Frame && names.Allocates(type.Ref))
            {
                code.If($"Read({arguments}, builds: false, out value) is {{ IsSuccess: false }} failure", "return failure;");
            }
            code.Line($"return Read({arguments}, builds: true, out value);");
        });
    }

    /// <summary>Writes the ways to encode that need a value's size. They stay out of the way of a buffer that is surely large enough.</summary>
    private void WriteCheckedEncoding()
    {
        string throwInvalid = $"{Known.Results}.ThrowInvalid({CSharp.String(type.Ref.Name)}, Check(value)!);";
        code.Method($"internal static int MeasureValid({_class.ValueParameter})", () =>
        {
            code.If("!IsValid(value)", throwInvalid);
            code.Line("return Measure(value);");
        });
        code.Line(Known.NotInlined);
        code.Line($"internal static int WriteIfItFits({_class.ValueParameter}, {Known.Buffer} destination) =>");
        code.Line("    MeasureValid(value) <= destination.Length ? Write(value, destination, 0) : -1;");
    }
}
