using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of a list of items, in the order of the bytes.</summary>
internal sealed class LayoutReader(Seq<Item> items, FieldReader fields, Statics statics)
{
    /// <summary>The most plain bytes that an encoded part keeps on the stack.</summary>
    public const int StackBytes = 512;

    private readonly Boundaries _boundaries = new(items.Select(RangeOf).OfType<ItemRange>());

    /// <summary>By the index of a length, count or checksum: the locals that hold its offset and its value.</summary>
    private readonly Dictionary<int, (string At, string Value)> _read = [];

    public static string Describe(Item item) =>
        item switch
        {
            LiteralItem literal => Printable.OneOf(literal.Spellings.Select(Printable.Bytes)),
            FieldItem { Field: var field } =>
                $"{field.Name}: {(field.Presence == Presence.Required ? "" : $"{field.Presence}, ".ToLowerInvariant())}{field.Codec.Expected}",
            ChoiceItem or BitsItem or LongBitsItem or EncodedItem =>
                $"{item switch { ChoiceItem => "one of", EncodedItem => "encoded", _ => "bits" }}: {string.Join(", ", item.Fields.Take(8).Select(field => field.Name))}",
            ChecksumItem => "checksum",
            LengthItem => "length",
            CountItem => "count",
            _ => "reserved",
        };

    /// <summary>A condition that holds when none of several spellings stands at the cursor.</summary>
    public static string NoSpelling(Cursor cursor, Seq<string> spellings) =>
        string.Join(
            " && ",
            spellings
                .OrderByDescending(spelling => spelling.Length)
                .Select(spelling =>
                    $"!{Known.Literals}.Choose({cursor.Source}, ref {cursor.At}, {cursor.IsFinal}, {CSharp.Bytes(spelling)})"
                )
        );

    public void Read(Cursor cursor)
    {
        for (int index = 0; index <= items.Count; index++)
        {
            _boundaries.Pass(index, cursor.Mark);
            VerifyWhatEndsAt(index, cursor);
            if (index < items.Count)
            {
                cursor.Code.Comment(Describe(items[index]));
                ReadSized(index, cursor);
            }
        }
    }

    private static ItemRange? RangeOf(Item item) =>
        item switch
        {
            ChecksumItem checksum => checksum.Range,
            LengthItem length => length.Range,
            _ => null,
        };

    private void ReadSized(int index, Cursor cursor)
    {
        int lengthIndex = items.TakeWhile(item => (item as LengthItem)?.Sized?.Index != index).Count();
        if (lengthIndex == items.Count || items[lengthIndex] is not LengthItem { Sized: { } sized } length)
        {
            ReadItem(index, cursor);
            return;
        }

        // The claimed length is checked before anything waits for it.
        string end = cursor.Locals.Local("SizedEnd");
        string rule = statics.Rule(new("length", "Length", length.Clause), "a length that fits what it covers");
        string wrong = $"{rule}.Counted({_read[lengthIndex].At}, {Claimed(lengthIndex)})";
        cursor.Code.Line(
            $"long {end} = {CSharp.Sum([CSharp.Number(-length.Adjust - sized.Tail), Claimed(lengthIndex), _boundaries[length.Range.Start]])};"
        );
        cursor.FailIf($"{end} < {cursor.At} || {end} - {cursor.At} > {sized.MaxLength}", wrong);

        // What has arrived is read at once: if it is already wrong, waiting for the rest would hold up the frames behind it.
        string isWhole = cursor.Locals.Local("IsWhole");
        string cut = statics.Rule(new("length", "Length", length.Clause), "as many bytes as the length says");
        cursor.Code.Line($"bool {isWhole} = {end} <= {cursor.Source}.Length;");
        cursor.FailIf($"!{isWhole} && {cursor.IsFinal}", cursor.Missed(cut, $"{cursor.Source}.Length"));
        ReadItem(index, cursor.UpTo($"({isWhole} ? (int){end} : {cursor.Source}.Length)", "Sized") with { IsFinal = isWhole });
        cursor.FailIf($"{cursor.At} != {end}", wrong);
    }

    private string Claimed(int index) => $"(long){Known.Math}.Min((ulong){_read[index].Value}, uint.MaxValue)";

    private void ReadItem(int index, Cursor cursor)
    {
        switch (items[index])
        {
            case LiteralItem literal:
                ReadLiteral(
                    literal,
                    cursor,
                    new(
                        index == 0 ? "start"
                            : index == items.Count - 1 ? "end"
                            : "delimiter",
                        "Literal",
                        literal.Clause
                    )
                );
                break;
            case ReservedItem reserved:
                cursor.Skip(
                    reserved.Size,
                    statics.Rule(new("reserved", "Reserved"), Printable.Amount(reserved.Size, reserved.Size, "byte"))
                );
                break;
            case FieldItem { Field: var field }:
                int counter = items.TakeWhile(item => (item as CountItem)?.Target != index).Count();
                fields.Read(cursor, field, counter < items.Count ? _read[counter].Value : null);
                break;
            case ChoiceItem choice:
                fields.ReadChoice(cursor, choice);
                break;
            case BitsItem bits:
                ReadBits(bits, cursor);
                break;
            case LongBitsItem bits:
                new LongBitsEmitter(bits, statics).Read(cursor, fields);
                break;
            case EncodedItem encoded:
                ReadEncoded(encoded, cursor);
                break;
            case LengthItem length:
                ReadNumber(index, length.Codec, new("length", "Length", length.Clause), cursor);
                break;
            case CountItem count when items[count.Target] is FieldItem { Field: var counted }:
                var site = new Site("count", "Count", count.Clause);
                ReadNumber(index, count.Codec, site, cursor);
                cursor.FailIf(
                    $"{Claimed(index)} is < {counted.MinCount} or > {counted.MaxCount}",
                    $"{statics.Rule(site, $"{counted.MinCount} to {counted.MaxCount}")}.Counted({_read[index].At}, {Claimed(index)})"
                );
                break;
            case ChecksumItem checksum:
                var emitter = new ChecksumEmitter(checksum, statics);
                _read[index] = (cursor.Mark("ChecksumAt"), "");
                emitter.Skip(cursor);
                break;
        }
    }

    private void ReadLiteral(LiteralItem literal, Cursor cursor, Site site)
    {
        if (literal.IsTrailer)
        {
            cursor.Code.Line($"{Known.Literals}.Skip({cursor.Source}, ref {cursor.At}, {CSharp.Bytes(literal.Spellings[0])});");
        }
        else if (literal.Spellings.Count == 1)
        {
            cursor.ReadLiteral(literal.Spellings[0], site);
        }
        else
        {
            cursor.FailIf(NoSpelling(cursor, literal.Spellings), cursor.Missed(statics.Rule(site, Describe(literal))));
        }
    }

    private void ReadNumber(int index, NumberCodec codec, Site site, Cursor cursor)
    {
        _read[index] = (cursor.Mark(site.Property + "Start"), cursor.Locals.Local(site.Property));
        new NumberEmitter(codec).Read(cursor, site, _read[index].Value);
    }

    private void ReadBits(BitsItem bits, Cursor cursor)
    {
        var site = new Site("bits", "Bits", bits.Clause);
        (string start, string raw) = (cursor.Mark("BitsAt"), cursor.Locals.Local("Bits"));
        cursor.FailIf(
            "!" + new NumberEmitter(bits.Carrier).TryRead(cursor, cursor.At, raw),
            cursor.Missed(statics.Rule(site, bits.Carrier.Expected))
        );
        if (bits.FixedMask != 0)
        {
            (string mask, string value) = (CSharp.Hex(bits.FixedMask), CSharp.Hex(bits.FixedBits));
            cursor.FailIf($"({raw} & {mask}UL) != {value}UL", cursor.Refused(statics.Rule(site, $"{value} in the bits {mask}"), start));
        }

        foreach (BitPart part in bits.Parts)
        {
            if (part.Field is { } field && statics.EmitterOf(field) is IBitsValue value)
            {
                value.FromBits(
                    cursor,
                    statics.SiteOf(field),
                    $"(({raw} >> {part.Shift}) & {CSharp.Hex(part.Mask)}UL)",
                    start,
                    fields.Declare(cursor, field)
                );
            }
        }
    }

    private void ReadEncoded(EncodedItem encoded, Cursor cursor)
    {
        string transcoder = statics.Transcoder(encoded);
        string start = cursor.Mark("EncodedAt");
        (string buffer, string plain, string at, string hasEnded) = (
            cursor.Locals.Local("Buffer"),
            cursor.Locals.Local("Plain"),
            cursor.Locals.Local("PlainAt"),
            cursor.Locals.Local("HasEnded")
        );

        // One byte more than is left shows the difference between a full buffer and the end of the input.
        string room = $"{Known.Math}.Min({encoded.MaxPlain}, {cursor.Source}.Length - {start} + 1)";
        cursor.Code.Line(
            $"{Known.Buffer} {buffer} = {(encoded.MaxPlain <= StackBytes ? $"stackalloc byte[{encoded.MaxPlain}]" : $"new byte[{room}]")};"
        );
        cursor.Code.Line(
            $"{Known.Bytes} {plain} = {buffer}[..{transcoder}.Decode({cursor.Source}[{start}..], {buffer}, {cursor.IsFinal}, out bool {hasEnded})];"
        );
        cursor.Code.Line($"int {at} = 0;");
        new LayoutReader(encoded.Items, fields, statics).Read(
            cursor with
            {
                Source = plain,
                At = at,
                IsFinal = hasEnded,
                Locate = failure => cursor.Locate($"{transcoder}.Locate({cursor.Source}, {start}, {plain}, {failure})"),
            }
        );
        cursor.Code.Line($"{cursor.At} += {transcoder}.Measure({plain}[..{at}]);");
    }

    /// <summary>A checksum or a length is verified once both it and its range have been read.</summary>
    private void VerifyWhatEndsAt(int boundary, Cursor cursor)
    {
        foreach (int index in _read.Keys.Where(index => RangeOf(items[index]) is { } range && Math.Max(range.End, index + 1) == boundary))
        {
            if (items[index] is ChecksumItem checksum)
            {
                new ChecksumEmitter(checksum, statics).Verify(cursor, _read[index].At, _boundaries.Slice(cursor.Source, checksum.Range));
            }
            else if (items[index] is LengthItem { Sized: null } length)
            {
                string actual = CSharp.Sum([
                    CSharp.Number(length.Adjust),
                    $"{_boundaries[length.Range.End]} - {_boundaries[length.Range.Start]}",
                ]);
                string rule = statics.Rule(new("length", "Length", length.Clause), "the length of what it covers");
                cursor.FailIf($"{Claimed(index)} != {actual}", $"{rule}.Counted({_read[index].At}, {Claimed(index)})");
            }
        }
    }
}
