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
        items[index] is MeasureItem { Codec.NaturalMax: <= uint.MaxValue }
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
        decoder.FailIf($"{end} < {decoder.At} || {end} - {decoder.At} > {Math.Min(sized.MaxLength, owner.Model.MaxLength)}", wrongLength);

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
                new EncodedReader(encoded, fields, owner).Read(decoder);
                break;
            case LengthItem length:
                ReadNumber(index, length, SubjectOf(length), decoder);
                break;
            case CountItem count:
                ReadCount(index, count, decoder);
                break;
            case ChecksumItem { IsLoose: true } loose:
                new ChecksumEmitter(loose, owner).ReadLoose(decoder, _offsets.Slice(decoder.Source, loose.Range), fields.Formulas);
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

        decoder.ReadLiteral(literal, new FaultSubject(RoleOfLiteral(index), "Literal", literal.Clause));
    }

    private string RoleOfLiteral(int index)
    {
        if (index == 0)
        {
            return "start";
        }

        return index == items.Count - 1 ? "end" : "delimiter";
    }

    private void ReadNumber(int index, MeasureItem measure, FaultSubject subject, DecoderWriter decoder)
    {
        if (measure is { BitsSize: { } size, Name: { } part })
        {
            _starts[index] = (decoder with { At = $"{decoder.At} - {size}" }).Mark(subject.Identifier + "Start");
            _numbers[index] = fields.Locals[part];
            return;
        }

        _starts[index] = decoder.Mark(subject.Identifier + "Start");
        _numbers[index] = decoder.Locals.Local(subject.Identifier);
        new NumberEmitter(measure.Codec).Read(decoder, subject, _numbers[index]);
        if (measure.Name is { } name)
        {
            fields.Locals[name] = _numbers[index];
        }
    }

    private void ReadCount(int index, CountItem count, DecoderWriter decoder)
    {
        var subject = new FaultSubject("count", "Count", count.Clause);
        ReadNumber(index, count, subject, decoder);

        Field counted = count.FieldIn(items);
        string expectation = owner.Expectation(subject, Expected.Range(counted.MinCount, counted.MaxCount));
        decoder.FailIf($"{Claimed(index)} is < {counted.MinCount} or > {counted.MaxCount}", WrongNumber(index, expectation));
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
