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
        new MessageReader(code, _class).Write();

        var helpers = new HelperMethods(_class);
        var sizes = new LayoutSizes(_class, helpers);
        var writer = new LayoutWriter(_class, sizes, helpers);
        code.Gap();
        code.Line($"internal static int Measure({_class.ValueParameter}) => {sizes.OfMessage()};");
        code.Method($"internal static int Write({_class.ValueParameter}, {Known.Buffer} destination, int at)", () =>
            writer.Write(code, type.Items)
        );
        new Validator(code, _class, sizes).Write();

        // These come last, since all the methods above ask for them as they go.
        helpers.Write(code);
        _class.WriteStatics(code);
    }
}
