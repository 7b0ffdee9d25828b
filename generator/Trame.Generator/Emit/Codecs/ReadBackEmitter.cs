using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the check that a value decodes into the fields that it came from. Words and catch-alls can be checked in no other way.</summary>
internal sealed class ReadBackEmitter(CodeWriter code, CodecClass owner)
{
    private readonly TypeModel _type = owner.Model;

    public void Write()
    {
        if (_type.Layout != Layout.Words && !_type.Ref.HoldsCatchAll)
        {
            return;
        }

        // A frame must be whole without knowing that the input has ended.
        string decodes =
            $"Read(bytes, {CSharp.Bool(_type is not { Layout: Layout.Frame, Silence: null })}, true, true, out var read).IsSuccess";
        IEnumerable<string> sameParts = _type.Fields.SelectMany(ComesBackWhole);
        IEnumerable<string> conditions = _type.Ref.HoldsCatchAll ? [decodes, "HasSameParts(read, value)"] : sameParts.Prepend(decodes);
        code.Method($"private static bool ReadsBack({owner.ValueParameter})", () =>
            code.Lines("var bytes = new byte[Measure(value)];", "Write(value, bytes, 0);", Return(conditions))
        );
        if (_type.Ref.HoldsCatchAll)
        {
            code.Method($"internal static bool HasSameParts(in {owner.Message} read, {owner.ValueParameter})", () =>
                code.Line(Return(sameParts))
            );
        }
    }

    private static string Return(IEnumerable<string> conditions) => $"return {string.Join(" && ", conditions)};";

    private IEnumerable<string> ComesBackWhole(Field field)
    {
        string read = "read." + owner.Property(field);
        string given = owner.ValueOf(field);
        if (field.Presence is Presence.Optional or Presence.Choice)
        {
            yield return $"({read} is null) == ({given} is null)";
        }

        if (field.Presence == Presence.Repeated)
        {
            yield return $"{read}.Count == {given}.Count";
        }

        // An element that runs on over words could lose some of them to its neighbour, or the separators at its ends.
        if (field is { Presence: Presence.Repeated, Marker: not null, Codec.FixedLength: null })
        {
            Sum size = ValueEmitter.For(field, owner.Names).Measure("element", owner);
            string SizesOf(string list) => $"{Known.Linq}.Select({list}, static element => {size})";
            yield return $"{Known.Linq}.SequenceEqual({SizesOf(read)}, {SizesOf(given)})";
        }

        if (field.Codec is MessageCodec { Type: { HoldsCatchAll: true } inner })
        {
            yield return InnerComesBack(field, $"{owner.Names.Of(inner).Type}.Codec.HasSameParts", read, given);
        }
    }

    private string InnerComesBack(Field field, string compare, string read, string given)
    {
        string first = "read" + owner.Property(field);
        string second = "given" + owner.Property(field);
        return field.Presence switch
        {
            Presence.Required => $"{compare}({read}, {given})",
            Presence.Repeated => $"{Known.Linq}.All({Known.Linq}.Zip({read}, {given}), static pair => {compare}(pair.First, pair.Second))",
            _ => $"({read} is not {{ }} {first} || {given} is not {{ }} {second} || {compare}({first}, {second}))",
        };
    }
}
