using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes what tells the runtime how a type stands on a line.</summary>
internal static class TraitsEmitter
{
    public static void Write(CodeWriter code, TypeModel type, TypeName self)
    {
        Initializer facts = Describe(type.Traits);

        if (type.Silence is { } silence)
        {
            facts.Set(nameof(type.Silence), $"new(ticks: {silence.Ticks})");
        }

        // The interface's default says that nothing is known of a message. A frame always speaks for itself.
        if (facts.IsEmpty && type.Layout != Layout.Frame)
        {
            return;
        }

        string header = $"static {Known.Codecs}.WireTraits global::Trame.IMessage<{self}>.Traits => new()";
        code.Gap();
        code.Line(GeneratedCode.Attribute);
        code.Block(header, () => code.Lines(facts.Assignments.Select(fact => fact + ",")), close: "};");
    }

    private static Initializer Describe(Traits traits)
    {
        var facts = new Initializer();
        facts.SetFlag(nameof(traits.StartsWithFixedBytes), traits.StartsWithFixedBytes);
        facts.SetFlag(nameof(traits.HasStartMarker), traits.HasStartMarker);
        facts.SetFlag(nameof(traits.HasChecksum), traits.HasChecksum);
        facts.SetFlag(nameof(traits.NeedsEightBits), traits.NeedsEightBits);
        facts.SetList(nameof(traits.Terminators), traits.Terminators.Select(Bytes));
        facts.SetFlag(nameof(traits.HoldsTerminator), traits.HoldsTerminator);
        if (traits.Trailer.Length > 0)
        {
            facts.Set(nameof(traits.Trailer), Bytes(traits.Trailer));
        }

        if (traits.SharedFlag is [var flag])
        {
            facts.Set(nameof(traits.SharedFlag), CSharp.HexByte(flag));
        }
        facts.SetFlag(nameof(traits.IsBinary), traits.IsBinary);
        facts.SetList(nameof(traits.Escapes), traits.Escapes.Select(Bytes));
        facts.SetList(nameof(traits.Rewritings), traits.Rewritings.Select(Transcoder));
        facts.SetList(nameof(traits.CodePages), traits.CodePages.Select(page => (Fragment)$"{page}"));
        return facts;
    }

    private static Fragment Bytes(string bytes) => $"new({CSharp.Bytes(bytes)})";

    private static Fragment Transcoder(Rewriting rewriting) =>
        rewriting.Transform switch
        {
            Transform.Add => $"{Known.Codecs}.Transcoder.Adding({rewriting.Operand})",
            Transform.Xor => $"{Known.Codecs}.Transcoder.Xoring({rewriting.Operand})",
            _ => $"{Known.Codecs}.Transcoder.Cobs",
        };
}
