using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding of a list of items, in the order of the bytes.</summary>
internal sealed class LayoutReader(Seq<Item> items, FieldReader fields, CodecClass owner)
{
    private readonly RangeOffsets _offsets = new(items.Select(RangeOf).OfType<ItemRange>());

    /// <summary>By the index of a length, count or checksum that has been passed: the local that holds its offset.</summary>
    private readonly Dictionary<int, string> _starts = [];

    /// <summary>By the index of a length or count that has been read: the local that holds its value.</summary>
    private readonly Dictionary<int, string> _numbers = [];

    public void Read(DecoderWriter decoder)
    {
        for (int index = 0; index < items.Count; index++)
        {
            Pass(index, decoder);
            decoder.Code.Comment(ItemComments.Of(items[index]));
            int? length = IndexOf(item => item is LengthItem { Sized: { } sized } && sized.Index == index);
            if (length is null)
            {
                ReadItem(index, decoder);
            }
            else
            {
                ReadSized(index, length.Value, decoder);
            }
        }

        Pass(items.Count, decoder);
    }

    private static ItemRange? RangeOf(Item item) =>
        item switch
        {
            ChecksumItem checksum => checksum.Range,
            LengthItem length => length.Range,
            _ => null,
        };

    private static FaultSubject SubjectOf(Item length) => new("length", "Length", length.Clause);

    private int? IndexOf(Func<Item, bool> isWanted)
    {
        int before = items.TakeWhile(item => !isWanted(item)).Count();
        return before < items.Count ? before : null;
    }

    /// <summary>What a length or a count says, as a long that no sum with an offset can overflow.</summary>
    private string Claimed(int index) =>
        items[index] is LengthItem { Codec.NaturalMax: <= uint.MaxValue } or CountItem { Codec.NaturalMax: <= uint.MaxValue }
            ? $"(long){_numbers[index]}"
            : $"(long){Known.Math}.Min((ulong){_numbers[index]}, uint.MaxValue)";

    private string WrongNumber(int index, string expectation) => $"{expectation}.Counted({_starts[index]}, {Claimed(index)})";

    /// <summary>Reads an item whose end is given by the length at <paramref name="lengthIndex"/>.</summary>
    private void ReadSized(int index, int lengthIndex, DecoderWriter decoder)
    {
        if (items[lengthIndex] is not LengthItem { Sized: { } sized } length)
        {
            throw new ArgumentOutOfRangeException(nameof(lengthIndex));
        }

        // The claimed length is checked before anything waits for it.
        string end = decoder.Locals.Local("SizedEnd");
        string wrongLength = WrongNumber(lengthIndex, owner.Expectation(SubjectOf(length), Expected.PossibleLength));
        Sum claimedEnd = Sum.Of(-length.Adjust - sized.Tail) + Sum.Of(Claimed(lengthIndex)) + Sum.Of(_offsets[length.Range.Start]);
        decoder.Code.Line($"long {end} = {claimedEnd};");
        decoder.FailIf($"{end} < {decoder.At} || {end} - {decoder.At} > {sized.MaxLength}", wrongLength);

        ReadItem(index, UpToLength(index, length, end, wrongLength, decoder));
        decoder.FailIf($"{decoder.At} != {end}", wrongLength);
    }

    /// <summary>A writer for the input up to the end that a length gives.</summary>
    private DecoderWriter UpToLength(int index, LengthItem length, string end, string wrongLength, DecoderWriter decoder)
    {
        // A message that must fill its bytes says what stopped it short.
        bool fills = items[index] is FieldItem { Field.Presence: Presence.Required };
        if (decoder.IsQuick)
        {
            decoder.DeclineIf($"{end} > {decoder.SourceLength}");
            return decoder.UpTo($"(int){end}", "Sized") with { Fills = fills };
        }

        // What has arrived is read at once: if it is already wrong, waiting for the rest would hold up the frames behind it.
        string isWhole = decoder.Locals.Local("IsWhole");
        string announced = owner.Expectation(SubjectOf(length), Expected.AnnouncedBytes);
        decoder.Code.Line($"bool {isWhole} = {end} <= {decoder.SourceLength};");
        decoder.FailIf($"!{isWhole} && {decoder.IsFinal}", decoder.Missed(announced, decoder.SourceLength));

        DecoderWriter arrived = decoder.UpTo($"({isWhole} ? (int){end} : {decoder.SourceLength})", "Sized");
        string Locate(string failure) => decoder.Locate($"{Known.Results}.Sized({failure}, {wrongLength})");
        return arrived with { IsFinal = isWhole, Fills = fills, Locate = Locate };
    }

    private void ReadItem(int index, DecoderWriter decoder)
    {
        switch (items[index])
        {
            case LiteralItem literal:
                ReadLiteral(index, literal, decoder);
                break;
            case ReservedItem reserved:
                decoder.Skip(reserved.Size, owner.Expectation(new FaultSubject("reserved", "Reserved"), Expected.Bytes(reserved.Size)));
                break;
            case FieldItem single:
                int? counter = IndexOf(item => item is CountItem count && count.Target == index);
                fields.Read(decoder, single.Field, counter is null ? null : _numbers[counter.Value]);
                break;
            case ChoiceItem choice:
                fields.ReadChoice(decoder, choice);
                break;
            case BitsItem bits:
                new BitsEmitter(bits, owner).Read(decoder, fields);
                break;
            case LongBitsItem bits:
                new LongBitsEmitter(bits, owner).Read(decoder, fields);
                break;
            case EncodedItem encoded:
                ReadEncoded(encoded, decoder);
                break;
            case LengthItem length:
                ReadNumber(index, length.Codec, SubjectOf(length), decoder);
                break;
            case CountItem count:
                ReadCount(index, count, decoder);
                break;
            case ChecksumItem checksum:
                _starts[index] = decoder.Mark("ChecksumAt");
                new ChecksumEmitter(checksum, owner).Skip(decoder);
                break;
        }
    }

    private void ReadLiteral(int index, LiteralItem literal, DecoderWriter decoder)
    {
        if (literal.IsTrailer)
        {
            decoder.Code.Line($"{Known.Literals}.Skip({decoder.Source}, ref {decoder.At}, {CSharp.Bytes(literal.Spellings[0])});");
            return;
        }

        var subject = new FaultSubject(RoleOfLiteral(index), "Literal", literal.Clause);
        if (literal.Spellings.Count == 1)
        {
            decoder.ReadLiteral(literal.Spellings[0], subject);
            return;
        }

        // The longest first, since a shorter one may be its start.
        IEnumerable<string> spellings = literal.Spellings.OrderByDescending(spelling => spelling.Length).Select(CSharp.Bytes);
        string input = $"{decoder.Source}, ref {decoder.At}, {decoder.IsFinal}";
        IEnumerable<string> misses = spellings.Select(spelling => $"!{Known.Literals}.Choose({input}, {spelling})");
        decoder.FailIf(string.Join(" && ", misses), decoder.Missed(subject, Expected.Of(literal)));
    }

    private string RoleOfLiteral(int index)
    {
        if (index == 0)
        {
            return "start";
        }

        return index == items.Count - 1 ? "end" : "delimiter";
    }

    private void ReadNumber(int index, NumberCodec codec, FaultSubject subject, DecoderWriter decoder)
    {
        _starts[index] = decoder.Mark(subject.Identifier + "Start");
        _numbers[index] = decoder.Locals.Local(subject.Identifier);
        new NumberEmitter(codec).Read(decoder, subject, _numbers[index]);
    }

    private void ReadCount(int index, CountItem count, DecoderWriter decoder)
    {
        var subject = new FaultSubject("count", "Count", count.Clause);
        ReadNumber(index, count.Codec, subject, decoder);

        Field counted = count.FieldIn(items);
        string expectation = owner.Expectation(subject, Expected.Range(counted.MinCount, counted.MaxCount));
        decoder.FailIf($"{Claimed(index)} is < {counted.MinCount} or > {counted.MaxCount}", WrongNumber(index, expectation));
    }

    /// <summary>Undoes the encoding into a buffer, and reads the part's items from there.</summary>
    private void ReadEncoded(EncodedItem encoded, DecoderWriter decoder)
    {
        string transcoder = owner.Transcoder(encoded);
        string start = decoder.Mark("EncodedAt");
        string buffer = decoder.Locals.Local("Buffer");
        string plain = decoder.Locals.Local("Plain");
        string at = decoder.Locals.Local("PlainAt");
        string hasEnded = decoder.Locals.Local("HasEnded");

        // One byte more than is left shows the difference between a full buffer and the end of the input.
        string room = $"{Known.Math}.Min({encoded.MaxPlain}, {decoder.SourceLength} - {start} + 1)";
        string decode = $"{transcoder}.Decode({decoder.Source}[{start}..], {buffer}, {decoder.IsFinal}, out bool {hasEnded})";
        string memory = LayoutWriter.FitsOnStack(encoded) ? $"stackalloc byte[{encoded.MaxPlain}]" : $"new byte[{room}]";
        decoder.Code.Line($"{Known.Buffer} {buffer} = {memory};");
        decoder.Code.Line($"{Known.Bytes} {plain} = {buffer}[..{decode}];");
        decoder.Code.Line($"int {at} = 0;");

        DecoderWriter inside = decoder with
        {
            Source = plain,
            At = at,
            IsFinal = hasEnded,
            Locate = failure => decoder.Locate($"{transcoder}.Locate({decoder.Source}, {start}, {plain}, {failure})"),
        };
        new LayoutReader(encoded.Items, fields, owner).Read(inside);
        decoder.Code.Line($"{decoder.At} += {transcoder}.Measure({plain}[..{at}]);");
    }

    /// <summary>Stands before the item at an index. A checksum or a length is verified once both it and its range have been read.</summary>
    private void Pass(int next, DecoderWriter decoder)
    {
        _offsets.Pass(next, decoder.Mark);
        foreach (int index in _starts.Keys.Where(index => IsCompleteAt(index, next)))
        {
            Verify(index, decoder);
        }
    }

    private bool IsCompleteAt(int index, int next)
    {
        ItemRange? range = RangeOf(items[index]);
        return range is not null && Math.Max(range.Value.End, index + 1) == next;
    }

    private void Verify(int index, DecoderWriter decoder)
    {
        if (items[index] is ChecksumItem checksum)
        {
            new ChecksumEmitter(checksum, owner).Verify(decoder, _starts[index], _offsets.Slice(decoder.Source, checksum.Range));
        }
        else if (items[index] is LengthItem { Sized: null } length)
        {
            Sum actual = Sum.Of(length.Adjust) + Sum.Of($"{_offsets[length.Range.End]} - {_offsets[length.Range.Start]}");
            string expectation = owner.Expectation(SubjectOf(length), Expected.ExactLength);
            decoder.FailIf($"{Claimed(index)} != {actual}", WrongNumber(index, expectation));
        }
    }
}
