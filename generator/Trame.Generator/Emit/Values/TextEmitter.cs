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
    public static string ReadRun(DecoderWriter decoder, FaultSubject subject, int min, int max, ByteSet alphabet, string expectation)
    {
        string start = decoder.Mark(subject.Identifier + "At");
        string allowed = decoder.Class.ByteAlphabet(subject.Identifier, alphabet);
        string read = $"{Known.Runs}.TryRead({decoder.Source}, ref {decoder.At}, {min}, {max}, {allowed}, {decoder.IsFinal})";
        decoder.FailIf($"!{read}", decoder.Missed(expectation));
        return start;
    }

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string expectation = decoder.Class.Expectation(subject, Expected.Of(codec));
        string start = ReadRun(decoder, subject, codec.Min, codec.Max, codec.Alphabet, expectation);
        decoder.Build(target, decoder.Since(start), ValueOf);
        if (codec.Unlike is { } words)
        {
            decoder.FailIf(IsSpelling(target, words, decoder.Class), decoder.Refused(expectation, start));
        }
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of($"{value}.Length");

    public override string Write(string value, CodecClass owner)
    {
        if (codec.IsBytes)
        {
            return $"{Known.Literals}.Write(destination, at, {value}.Span)";
        }

        if (codec.Pad is not { } pad)
        {
            return $"{Known.Runs}.Write(destination, at, {value})";
        }

        string alignRight = CSharp.Bool(codec.AlignRight);
        return $"{Known.Runs}.WritePadded(destination, at, {value}, {codec.Max}, {CSharp.Byte(pad)}, alignRight: {alignRight})";
    }

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        string alphabet = codec.IsBytes
            ? owner.ByteAlphabet(subject.Identifier, codec.Alphabet)
            : owner.CharAlphabet(subject.Identifier, codec.Alphabet);
        string fits = $"{Known.Runs}.Fits({value}, {codec.ShortestValue}, {codec.Max}, {alphabet})";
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
        descriptor.Set("Min", $"{codec.ShortestValue}");
        descriptor.Set("Max", $"{codec.Max}");
        descriptor.Set("Alphabet", CSharp.Ranges(codec.Alphabet));
    }

    private static string IsSpelling(string text, EnumRef words, CodecClass owner) => $"{owner.Names.Of(words).Codec}.IsSpelling({text})";

    private string ValueOf(string bytes) => codec.IsBytes ? $"new {Type}({bytes})" : $"{Known.Runs}.ToText({Trimmed(bytes)})";

    private string Trimmed(string bytes) =>
        codec switch
        {
            { Pad: { } pad, AlignRight: true } => $"{bytes}.TrimStart((byte){(int)pad})",
            { Pad: { } pad } => $"{bytes}.TrimEnd((byte){(int)pad})",
            { Trim: true } => $"{bytes}.Trim((byte)' ')",
            _ => bytes,
        };
}
