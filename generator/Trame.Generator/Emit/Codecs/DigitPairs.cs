using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>For a quick decoder: reads two fields of two digits that follow each other, as hours and minutes do, from one word.</summary>
internal sealed class DigitPairs(CodecClass owner)
{
    /// <summary>By the name of a field that was read with the one before it: the local that holds its number.</summary>
    private readonly Dictionary<string, string> _readAhead = [];

    /// <summary>Whether a field is one of such two.</summary>
    public bool Covers(Field field) => _readAhead.ContainsKey(field.Name) || (IsPair(field) && After(field) is { } next && IsPair(next));

    public void Read(DecoderWriter decoder, Field field, string target)
    {
        if (!_readAhead.TryGetValue(field.Name, out string? number) && After(field) is { } next)
        {
            number = decoder.Locals.Local(owner.Property(field) + "Raw");
            _readAhead[next.Name] = decoder.Locals.Local(owner.Property(next) + "Raw");
            decoder.DeclineIf(
                $"!{Known.Quick}.TryPeekPairs({decoder.Source}, {decoder.At}, out int {number}, out int {_readAhead[next.Name]})"
            );
        }

        new NumberEmitter((NumberCodec)field.Codec).FromBits(decoder, owner.SubjectOf(field), number!, decoder.At, target);
        decoder.Code.Line($"{decoder.At} += 2;");
    }

    private static bool IsPair(Field field) =>
        field is { Presence: Presence.Required, Prefix: "", Suffix: "", Zeros: null, Size: null, Region: null }
        && field.Codec
            is NumberCodec { Format: NumberFormat.Digits, FixedLength: 2, WidthField: null, Numerals: { IsSigned: false, ReadPad: null } };

    private Field? After(Field field)
    {
        IEnumerable<Item> later = owner.Model.Items.SkipWhile(item => (item as FieldItem)?.Field.Name != field.Name).Skip(1);
        return (later.FirstOrDefault() as FieldItem)?.Field;
    }
}
