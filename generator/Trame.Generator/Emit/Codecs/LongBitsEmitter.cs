using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding and the encoding of bit fields that run over a string of bytes, a byte at a time.</summary>
internal sealed class LongBitsEmitter(LongBitsItem bits, Statics statics)
{
    public void Read(Cursor cursor, FieldReader fields)
    {
        var site = new Site("bits", "Bits", bits.Clause);
        string start = cursor.Mark("BitsAt");
        cursor.Skip(bits.Size, cursor.Statics.Rule(site, Printable.Amount(bits.Size, bits.Size, "byte")));
        foreach (BitPart part in bits.Parts)
        {
            IEnumerable<string> pieces = Pieces(part)
                .Select(piece => Shifted($"(ulong){cursor.Source}[{start} + {piece.Offset}]", piece.Shift));
            string raw = $"(({string.Join(" | ", pieces)}) & {CSharp.Hex(part.Mask)}UL)";
            if (part.Field is { } field && statics.EmitterOf(field) is IBitsValue value)
            {
                value.FromBits(cursor, statics.SiteOf(field), raw, start, fields.Declare(cursor, field));
            }
            else if (part.Fixed is { } expected)
            {
                cursor.FailIf(
                    $"{raw} != {CSharp.Hex(expected)}UL",
                    cursor.Refused(cursor.Statics.Rule(site, $"{CSharp.Hex(expected)} in its reserved bits"), start)
                );
            }
        }
    }

    public void Write(CodeWriter code)
    {
        code.Line($"destination.Slice(at, {bits.Size}).Clear();");
        foreach (BitPart part in bits.Parts.Where(part => part.Field is not null || part.Fixed > 0))
        {
            string raw =
                part.Field is { } field && statics.EmitterOf(field) is IBitsValue value
                    ? $"({value.ToBits($"value.{statics.Self.Property(field)}")} & {CSharp.Hex(part.Mask)}UL)"
                    : $"{CSharp.Hex(part.Fixed ?? 0)}UL";
            foreach ((int offset, int shift) in Pieces(part))
            {
                code.Line($"destination[at + {offset}] |= unchecked((byte){Shifted(raw, -shift)});");
            }
        }

        code.Line($"at += {bits.Size};");
    }

    private static string Shifted(string value, int left) => left < 0 ? $"({value} >> {-left})" : $"({value} << {left})";

    /// <summary>The bytes that a part touches, each with the place of its lowest bit in the part.</summary>
    private IEnumerable<(int Offset, int Shift)> Pieces(BitPart part) =>
        Enumerable
            .Range(part.Shift / 8, ((part.Shift % 8) + part.Width + 7) / 8)
            .Select(place => (bits.IsLittleEndian ? place : bits.Size - 1 - place, (place * 8) - part.Shift));
}
