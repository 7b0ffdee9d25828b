using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of an encoded part: the encoding is undone into a buffer, and the part's items are read from there.</summary>
internal sealed class EncodedReader(EncodedItem encoded, FieldReader fields, CodecClass owner)
{
    private readonly string _transcoder = owner.Transcoder(encoded);

    public void Read(DecoderWriter decoder)
    {
        string start = decoder.Mark("EncodedAt");
        string buffer = DeclareBuffer(decoder);
        string plain = decoder.Locals.Local("Plain");
        string at = decoder.Locals.Local("PlainAt");
        string hasEnded = decoder.Locals.Local("HasEnded");
        string decode = $"{_transcoder}.Decode({decoder.Source}[{start}..], {buffer}, {decoder.IsFinal}, out bool {hasEnded})";
        decoder.Code.Line($"{Known.Bytes} {plain} = {buffer}[..{decode}];");
        decoder.Code.Line($"int {at} = 0;");

        DecoderWriter inside = decoder with
        {
            Source = plain,
            At = at,
            IsFinal = hasEnded,
            Locate = failure => decoder.Locate($"{_transcoder}.Locate({decoder.Source}, {start}, {plain}, {failure})"),
        };
        new LayoutReader(encoded.Items, fields, owner).Read(inside);
        decoder.Code.Gap();
        if (encoded.PieceChecksum is { } checksum)
        {
            VerifyPieces(decoder, new ChecksumEmitter(checksum, owner), plainLength: at);
        }
        else if (encoded.Transform == Transform.Cobs)
        {
            string expectation = owner.Expectation(new FaultSubject("encoding", "Encoding"), Expected.CobsBlock);
            string ends = $"{Known.Codecs}.Cobs.TryPass({decoder.Source}, ref {decoder.At}, {at}, {decoder.IsFinal})";
            decoder.FailIf("!" + ends, decoder.Missed(expectation));
        }
        else
        {
            decoder.Code.Line($"{decoder.At} += {_transcoder}.Measure({plain}[..{at}]);");
        }
    }

    private string DeclareBuffer(DecoderWriter decoder)
    {
        string buffer = decoder.Locals.Local("Buffer");
        if (LayoutWriter.FitsOnStack(encoded))
        {
            decoder.Code.Line($"{Known.Buffer} {buffer} = stackalloc byte[{encoded.MaxPlain}];");
            return buffer;
        }

        // One byte more than is left shows the difference between a full buffer and the end of the input.
        string room = $"{Known.Math}.Min({encoded.MaxPlain}, {decoder.SourceLength} - {decoder.At} + 1)";
        decoder.Code.Line($"using var {buffer} = new {Known.Codecs}.RentedBuffer({room});");
        return buffer + ".Span";
    }

    /// <summary>Only the items tell where the last piece ends, so the checksums come after them.</summary>
    private void VerifyPieces(DecoderWriter decoder, ChecksumEmitter checksum, string plainLength) =>
        decoder.Code.Block($"for (int i = 0; i < {plainLength}; i += {encoded.Operand})", () =>
        {
            string piece = decoder.Mark("PieceAt");
            decoder.Code.Line($"{decoder.At} += {Known.Math}.Min({encoded.Operand}, {plainLength} - i);");
            string end = decoder.Mark("PieceEnd");
            checksum.Skip(decoder);
            checksum.Verify(decoder, end, $"{decoder.Source}[{piece}..{end}]");
        });
}
