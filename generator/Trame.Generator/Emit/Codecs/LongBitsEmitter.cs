using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding and the encoding of bit fields that run over a string of bytes, a byte at a time.</summary>
internal sealed class LongBitsEmitter(LongBitsItem bits, CodecClass owner)
{
    private const int ByteBits = 8;

    public void Read(DecoderWriter decoder, FieldReader fields)
    {
        FaultSubject subject = BitsEmitter.SubjectOf(bits);
        string start = decoder.Mark("BitsAt");
        decoder.Skip(bits.Size, owner.Expectation(subject, Expected.Bytes(bits.Size)));
        foreach (BitPart part in bits.Parts)
        {
            string raw = Gather(part, decoder.Source, start);
            if (part.Field is { } field)
            {
                BitsEmitter.ReadField(decoder, fields, field, raw, start);
            }
            else if (part.Fixed is { } value)
            {
                string expectation = owner.Expectation(subject, Expected.ReservedBits(value));
                decoder.FailIf($"{raw} != {CSharp.ULong(value)}", decoder.Refused(expectation, start));
            }
        }
    }

    public void Write(CodeWriter code)
    {
        code.Line($"destination.Slice(at, {bits.Size}).Clear();");
        foreach (BitPart part in bits.Parts.Where(part => part.Field is not null || part.Fixed > 0))
        {
            string raw = part.Field is { } field ? BitsEmitter.BitsOf(field, part.Mask, owner) : CSharp.ULong(part.Fixed ?? 0);
            foreach (Piece piece in PiecesOf(part))
            {
                string shifted = Shifted(raw, -piece.Shift);
                code.Line($"destination[at + {piece.Offset}] |= unchecked((byte){shifted});");
            }
        }

        code.Line($"at += {bits.Size};");
    }

    private static string Shifted(string value, int left) => left < 0 ? $"({value} >> {-left})" : $"({value} << {left})";

    private string Gather(BitPart part, string source, string start)
    {
        IEnumerable<string> pieces = PiecesOf(part).Select(piece => Shifted($"(ulong){source}[{start} + {piece.Offset}]", piece.Shift));
        string joined = string.Join(" | ", pieces);
        return $"(({joined}) & {CSharp.ULong(part.Mask)})";
    }

    private IEnumerable<Piece> PiecesOf(BitPart part)
    {
        int lowest = part.Shift / ByteBits;
        int highest = (part.Shift + part.Width - 1) / ByteBits;
        for (int significance = lowest; significance <= highest; significance++)
        {
            int offset = bits.IsLittleEndian ? significance : bits.Size - 1 - significance;
            yield return new Piece(offset, (significance * ByteBits) - part.Shift);
        }
    }

    /// <summary>A byte that a part touches, with the place of that byte's lowest bit in the part.</summary>
    private sealed record Piece(int Offset, int Shift);
}
