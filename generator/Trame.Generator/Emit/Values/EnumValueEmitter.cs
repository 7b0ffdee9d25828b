using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is an enum.</summary>
internal sealed class EnumValueEmitter(EnumRef type, EnumNames enumNames) : ValueEmitter, IBitsValue
{
    /// <summary>Null when the members are spelled as bytes.</summary>
    private readonly NumberEmitter? _number = type.Number is null ? null : new NumberEmitter(type.Number);

    private readonly TypeName _codec = enumNames.Codec;

    public override TypeName Type => enumNames.Type;

    public override FieldKind Kind => FieldKind.Enum;

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        if (_number is null)
        {
            string read = $"{_codec}.TryRead({decoder.Source}, ref {decoder.At}, {decoder.IsFinal}, out var {target})";
            decoder.FailIf($"!{read}", decoder.Missed(subject, Expected.Of(type)));
            return;
        }

        // An open enum refuses no number, so nothing would point back at its start.
        string start = type.IsOpen ? "" : decoder.Mark(subject.Identifier + "Start");
        string code = decoder.Locals.Local(subject.Identifier + "Code");
        _number.Read(decoder, subject, code);
        FromBits(decoder, subject, code, start, target);
    }

    public void FromBits(DecoderWriter decoder, FaultSubject subject, string bits, string start, string target)
    {
        decoder.Code.Line($"var {target} = ({Type}){bits};");
        if (!type.IsOpen)
        {
            string expectation = decoder.Class.Expectation(subject, Expected.Of(type));
            decoder.FailIf($"!{_codec}.IsDefined({target})", $"{expectation}.Counted({start}, (long){target})");
        }
    }

    public string ToBits(string value) => $"(ulong){value}";

    public override Sum Measure(string value, CodecClass owner) =>
        _number is null ? Sum.Of($"{_codec}.Spell({value}).Length") : _number.Measure($"(long){value}", owner);

    public override string Write(string value, CodecClass owner) =>
        _number is null ? $"{_codec}.Write(destination, at, {value})" : _number.Write($"(long){value}", owner);

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        if (type is not { IsOpen: true, Number: { } number })
        {
            return [new ValueRule($"!{_codec}.IsDefined({value})", Expected.Of(type))];
        }

        string outside = $"(decimal){value} is < {CSharp.Decimal(number.Min)} or > {CSharp.Decimal(number.Max)}";
        return [new ValueRule(outside, Expected.BoundsOf(number))];
    }

    public override Fragment ToUntyped(string value, ShortNames names) => Fragment.Call(names.DescriptorOf(type) + ".Of", $"(long){value}");

    public override Fragment ToTyped(string untyped, ShortNames names) =>
        Fragment.Call("checked", $"({names.Of(Type)})((Descriptors::EnumMember){untyped}).Value");

    public override void Describe(Initializer descriptor, ShortNames names) => descriptor.Set("Enum", names.DescriptorOf(type));
}
