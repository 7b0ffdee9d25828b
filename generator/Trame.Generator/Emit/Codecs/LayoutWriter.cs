using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the encoding of items, for a <c>value</c> that is known to be valid and a <c>destination</c> with room.</summary>
internal sealed class LayoutWriter(CodecClass owner, LayoutSizes sizes, HelperMethods helpers)
{
    private const int MostStackBytes = 512;

    private bool IsWords => owner.Model.Layout == Layout.Words;

    private string WriteParameters => $"{owner.ValueParameter}, {Known.Buffer} destination, int at";

    /// <summary>Whether the plain bytes of an encoded part are few enough to be kept on the stack.</summary>
    public static bool FitsOnStack(EncodedItem encoded) => encoded.MaxPlain <= MostStackBytes;

    public void Write(CodeWriter code, Seq<Item> items)
    {
        Identifiers locals = Identifiers.ForMethod();
        var offsets = new RangeOffsets(items.OfType<ChecksumItem>().Select(checksum => checksum.Range));
        var gaps = new List<ChecksumGap>();
        string Mark(string name) => new DecoderWriter(code, owner, locals).Mark(name);

        if (IsWords && items.Count > 0)
        {
            code.Line("bool isFirst = true;");
        }

        for (int index = 0; index < items.Count; index++)
        {
            offsets.Pass(index, Mark);
            if (items[index] is ChecksumItem { IsLoose: true } loose)
            {
                FillChecksums(code, gaps.FindAll(gap => loose.Range.Contains(gap.Index)), offsets, Mark);
                gaps.RemoveAll(gap => loose.Range.Contains(gap.Index));
                WriteLoose(code, loose, offsets, locals.Local("Sum"));
            }
            else if (items[index] is ChecksumItem checksum)
            {
                gaps.Add(new ChecksumGap(checksum, index, Mark("ChecksumAt")));
                code.Line($"at += {checksum.Codec.MaxWidth};");
            }
            else
            {
                WriteItem(code, locals, items[index], items);
            }
        }

        offsets.Pass(items.Count, Mark);
        FillChecksums(code, gaps, offsets, Mark);
        code.Line("return at;");
    }

    /// <summary>Gives the name of a method that tells the size of an encoded part on the line.</summary>
    public string MeasuringMethod(EncodedItem encoded) =>
        helpers.For(encoded, "MeasureEncoded", (code, name) =>
            WriteTranscoding(code, $"{name}({owner.ValueParameter})", encoded, transcoder =>
                code.Line($"return {transcoder}.Measure(plain);")
            )
        );

    private static void WriteLiteral(CodeWriter code, string bytes)
    {
        if (bytes.Length == 1)
        {
            code.Line($"destination[at++] = {CSharp.Byte(bytes[0])};");
        }
        else if (bytes.Length > 1)
        {
            code.Line($"at = {Known.Literals}.Write(destination, at, {CSharp.Bytes(bytes)});");
        }
    }

    private void FillChecksums(CodeWriter code, List<ChecksumGap> gaps, RangeOffsets offsets, Func<string, string> mark)
    {
        if (gaps.Count == 0)
        {
            return;
        }
        string end = mark("End");
        // From the narrowest to the widest, since a wider one may cover a narrower one.
        foreach (ChecksumGap gap in gaps.OrderBy(gap => gap.Item.Range.Count))
        {
            var emitter = new ChecksumEmitter(gap.Item, owner);
            string sum = emitter.Compute(offsets.Slice("destination", gap.Item.Range));
            code.Line($"at = {gap.At};");
            code.Line($"{emitter.Write(sum)};");
        }
        code.Line($"at = {end};");
    }

    private void WriteLoose(CodeWriter code, ChecksumItem checksum, RangeOffsets offsets, string sum)
    {
        var emitter = new ChecksumEmitter(checksum, owner);
        void Write()
        {
            code.Line($"uint {sum} = {emitter.Compute(offsets.Slice("destination", checksum.Range))};");
            WriteLiteral(code, checksum.Prefix);
            code.Line($"at = {emitter.Write(sum)};");
        }

        if (checksum.When is { } condition)
        {
            code.Block($"if ({sizes.IsWritten(condition)})", Write);
        }
        else
        {
            Write();
        }
    }

    private void StartWord(CodeWriter code)
    {
        if (IsWords)
        {
            code.Line($"at = {Known.Words}.Separate(destination, at, ref isFirst, {CSharp.Byte(owner.Model.Separators[0])});");
        }
    }

    private void WriteItem(CodeWriter code, Identifiers locals, Item item, Seq<Item> siblings)
    {
        switch (item)
        {
            case LiteralItem literal:
                StartWord(code);
                WriteLiteral(code, literal.Spellings[0]);
                break;
            case ReservedItem reserved:
                code.Line($"destination.Slice(at, {reserved.Size}).Fill({CSharp.Byte(reserved.Filler)});");
                code.Line($"at += {reserved.Size};");
                break;
            case BitsItem bits:
                new BitsEmitter(bits, owner).Write(code);
                break;
            case LongBitsItem bits:
                new LongBitsEmitter(bits, owner).Write(code);
                break;
            case MeasureItem { BitsSize: null } measure:
                // A length that no value can make fit is a violation, and must not be a compile error too.
                code.Line($"at = unchecked({new NumberEmitter(measure.Codec).Write(sizes.NumberOf(measure, siblings), owner)});");
                break;
            case EncodedItem encoded:
                code.Line($"at = {WritingMethod(encoded)}(value, destination, at);");
                break;
            default:
                foreach (Field field in item.Fields)
                {
                    WriteField(code, locals, field);
                }

                break;
        }
    }

    private void WriteField(CodeWriter code, Identifiers locals, Field field)
    {
        Elements.ForEach(code, owner, locals, field, element => WriteElement(code, field, element));

        // Only an optional field has a blank, so what was just written is an 'if'.
        if (field.Blank.Length > 0)
        {
            code.Block("else", () => WriteLiteral(code, field.Blank));
        }
    }

    private void WriteElement(CodeWriter code, Field field, string element)
    {
        StartWord(code);
        if (field.Separator.Length > 0)
        {
            code.Block("if (i > 0)", () => WriteLiteral(code, field.Separator));
        }

        WriteLiteral(code, field.Prefix);
        string write = ValueEmitter.For(field, owner.Names).Write(element, owner);
        if (field.Zeros is { } zeros)
        {
            write = $"{Known.Codecs}.LeadingZeros.Insert(destination, at, {write}, {owner.ValueOf(zeros)})";
        }
        code.Line($"at = {write};");
        WriteLiteral(code, field.Suffix);
    }

    private string WritingMethod(EncodedItem encoded) =>
        helpers.For(encoded, "WriteEncoded", (code, name) =>
            WriteTranscoding(code, $"{name}({WriteParameters})", encoded, transcoder => WriteWire(code, encoded, transcoder))
        );

    private string PlainWritingMethod(EncodedItem encoded) =>
        helpers.For(encoded, "WritePlain", (code, name) =>
            code.Method($"private static int {name}({WriteParameters})", () => Write(code, encoded.Items))
        );

    /// <summary>Writes a method that lays out the bytes of an encoded part in <c>plain</c>, then does something with its transcoder.</summary>
    private void WriteTranscoding(CodeWriter code, string signature, EncodedItem encoded, Action<string> finish)
    {
        string memory = FitsOnStack(encoded) ? $"stackalloc byte[{encoded.MaxPlain}]" : $"new byte[{sizes.Of(encoded.Items)}]";
        code.Method($"private static int {signature}", () =>
        {
            code.Line($"{Known.Buffer} plain = {memory};");
            code.Line($"plain = plain[..{PlainWritingMethod(encoded)}(value, plain, 0)];");
            finish(owner.Transcoder(encoded));
        });
    }

    private void WriteWire(CodeWriter code, EncodedItem encoded, string transcoder)
    {
        if (encoded.PieceChecksum is not { } checksum)
        {
            code.Line($"return {transcoder}.Write(destination, at, plain);");
            return;
        }
        var emitter = new ChecksumEmitter(checksum, owner);
        code.Block($"for (int i = 0; i < plain.Length; i += {encoded.Operand})", () =>
            code.Lines(
                $"var piece = plain.Slice(i, {Known.Math}.Min({encoded.Operand}, plain.Length - i));",
                $"at = {Known.Literals}.Write(destination, at, piece);",
                $"at = {emitter.Write(emitter.Compute("piece"))};"
            )
        );
        code.Line("return at;");
    }

    /// <summary>The room left for a checksum, which is filled once all else is written, and the local that holds its offset.</summary>
    private sealed record ChecksumGap(ChecksumItem Item, int Index, string At);
}
