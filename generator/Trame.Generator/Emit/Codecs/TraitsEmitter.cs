using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes what tells the runtime how a type stands on a line.</summary>
internal static class TraitsEmitter
{
    public static void Write(CodeWriter code, TypeModel type, string fullName)
    {
        Traits traits = type.Traits;
        string?[] facts =
        [
            Flag(nameof(traits.StartsWithFixedBytes), traits.StartsWithFixedBytes),
            Flag(nameof(traits.HasStartMarker), traits.HasStartMarker),
            Flag(nameof(traits.HasChecksum), traits.HasChecksum),
            Flag(nameof(traits.NeedsEightBits), traits.NeedsEightBits),
            List(nameof(traits.Terminators), traits.Terminators),
            Flag(nameof(traits.HoldsTerminator), traits.HoldsTerminator),
            traits.Trailer.Length == 0 ? null : $"{nameof(traits.Trailer)} = {Bytes(traits.Trailer)}",
            List(nameof(traits.Escapes), traits.Escapes),
        ];
        bool saysNothing = facts.All(fact => fact is null) && type.Layout != Layout.Frame;
        if (saysNothing)
        {
            return;
        }

        code.Gap();
        code.Block($"static {Known.Codecs}.WireTraits global::Trame.IMessage<{fullName}>.Traits => new()", WriteFacts, "};");

        void WriteFacts()
        {
            foreach (string fact in facts.OfType<string>())
            {
                code.Line(fact + ",");
            }
        }
    }

    private static string? Flag(string name, bool isSet) => isSet ? $"{name} = true" : null;

    private static string? List(string name, Seq<string> values) =>
        values.Count == 0 ? null : $"{name} = [{string.Join(", ", values.Select(Bytes))}]";

    private static string Bytes(string bytes) => $"new({CSharp.Bytes(bytes)})";
}
