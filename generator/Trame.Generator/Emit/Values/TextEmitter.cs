using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Text and bytes.</summary>
internal sealed class TextEmitter(TextCodec codec) : ValueEmitter
{
    public override TypeName Type => codec.IsBytes ? new TypeName("ByteString", "Trame") : new TypeName("string");

    public override FieldKind Kind => codec.IsBytes ? FieldKind.Bytes : FieldKind.Text;

    public override bool Allocates => true;

    /// <summary>Steps over a run of an alphabet, and gives the local that holds its start.</summary>
    public static string ReadRun(DecoderWriter decoder, FaultSubject subject, string minAndMax, ByteSet alphabet, string expectation)
    {
        string start = decoder.Mark(subject.Identifier + "At");
        string allowed = decoder.Class.ByteAlphabet(subject.Identifier, alphabet);
        string read = $"{Known.Runs}.TryRead({decoder.Source}, ref {decoder.At}, {minAndMax}, {allowed}, {decoder.IsFinal})";
        decoder.FailIf($"!{read}", decoder.Missed(expectation));
        return start;
    }

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string expectation = decoder.Class.Expectation(subject, Expected.Of(codec));
        string sizes = codec.Size is null ? $"{codec.Min}, {codec.Max}" : $"(int){decoder.Size}, (int){decoder.Size}";
        string start = ReadRun(decoder, subject, sizes, codec.Alphabet, expectation);
        if (codec.Encoding is not null)
        {
            string wrong = decoder.Locals.Local(subject.Identifier + "Wrong");
            string isMalformed = $"{Charset(decoder.Class)}.IndexOfMalformed({decoder.Since(start)}) is >= 0 and var {wrong}";
            decoder.FailIf(isMalformed, decoder.Missed(expectation, $"{start} + {wrong}"));
        }
        decoder.Build(target, decoder.Since(start), bytes => ValueOf(bytes, decoder.Class));
        if (codec.Unlike is { } words)
        {
            decoder.FailIf(IsSpelling(target, words, decoder.Class), decoder.Refused(expectation, start));
        }
    }

    public override Sum Measure(string value, CodecClass owner) =>
        Sum.Of(codec.Encoding is null ? $"{value}.Length" : $"{Charset(owner)}.Measure({value})");

    public override string Write(string value, CodecClass owner)
    {
        if (codec.IsBytes)
        {
            return $"{Known.Literals}.Write(destination, at, {value}.Span)";
        }

        string writer = codec.Encoding is null ? Known.Runs : Charset(owner);
        if (codec.Pad is not { } pad)
        {
            return $"{writer}.Write(destination, at, {value})";
        }

        string alignRight = CSharp.Bool(codec.AlignRight);
        return $"{writer}.WritePadded(destination, at, {value}, {codec.Max}, {CSharp.Byte(pad)}, alignRight: {alignRight})";
    }

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        string alphabet =
            codec.IsBytes || codec.Encoding is not null
                ? owner.ByteAlphabet(subject.Identifier, codec.Alphabet)
                : owner.CharAlphabet(subject.Identifier, codec.Alphabet);
        string fits =
            $"{(codec.Encoding is null ? Known.Runs : Charset(owner))}.Fits({value}, {codec.ShortestValue}, {codec.Max}, {alphabet})";
        string orReserved = codec.Unlike is null ? "" : " || " + IsSpelling(value, codec.Unlike, owner);
        yield return new ValueRule($"!{fits}{orReserved}", Expected.Text(codec, codec.ShortestValue));

        // What a decoder would strip cannot be part of the value.
        if (codec.Pad is { } pad)
        {
            string test = codec.AlignRight ? "StartsWith" : "EndsWith";
            yield return new ValueRule($"{value}.{test}((char){(int)pad})", Expected.NoPad(pad, isAtStart: codec.AlignRight));
        }
        else if (codec.Trim)
        {
            yield return new ValueRule($"{value}.StartsWith(' ') || {value}.EndsWith(' ')", Expected.Trimmed);
        }
    }

    public override void Describe(Initializer descriptor, ShortNames names)
    {
        // Of encoded text, it tells what holds for characters of ASCII.
        int unit = codec.Encoding?.UnitSize ?? 1;
        ByteSet ascii = codec.Alphabet & ByteSet.PrintableAscii;
        ByteSet encodable = ascii.IsEmpty ? ByteSet.PrintableAscii : ascii;
        descriptor.Set("Min", $"{(codec.ShortestValue + unit - 1) / unit}");
        descriptor.Set("Max", $"{codec.Max / unit}");
        descriptor.Set("Alphabet", CSharp.Ranges(codec.Encoding is null ? codec.Alphabet : encodable));
        descriptor.SetText("Encoding", codec.Encoding?.Name ?? "");
    }

    private static string IsSpelling(string text, EnumRef words, CodecClass owner) => $"{owner.Names.Of(words).Codec}.IsSpelling({text})";

    private string Charset(CodecClass owner) => owner.Static("Charset", $"{Known.Codecs}.Charset", $"new({codec.Encoding?.CodePage})");

    private string ValueOf(string bytes, CodecClass owner) =>
        codec switch
        {
            { IsBytes: true } => $"new {Type}({bytes})",
            { Encoding: null } => $"{Known.Runs}.ToText({Trimmed(bytes, "byte")})",
            _ => Trimmed($"{Charset(owner)}.ToText({bytes})", "char"),
        };

    private string Trimmed(string text, string element) =>
        codec switch
        {
            { Pad: { } pad, AlignRight: true } => $"{text}.TrimStart(({element}){(int)pad})",
            { Pad: { } pad } => $"{text}.TrimEnd(({element}){(int)pad})",
            { Trim: true } => $"{text}.Trim(({element})' ')",
            _ => text,
        };
}
