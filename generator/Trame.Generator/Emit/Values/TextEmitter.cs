using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Values;

/// <summary>Text and bytes.</summary>
internal sealed class TextEmitter(TextCodec codec) : ValueEmitter
{
    public override string Type => codec.IsBytes ? Known.ByteString : "string";

    public override string Kind => codec.IsBytes ? "Bytes" : "Text";

    public override IEnumerable<string> Facts =>
        [$"Min = {codec.ShortestValue}", $"Max = {codec.Max}", $"Alphabet = {Statics.Ranges(codec.Alphabet)}"];

    /// <summary>Steps over a run of an alphabet, and gives the local that holds its start.</summary>
    public static string ReadRun(Cursor cursor, Site site, int min, int max, ByteSet alphabet, string rule)
    {
        string start = cursor.Mark(site.Property + "At");
        string allowed = cursor.Statics.ByteAlphabet(site.Property, alphabet);
        cursor.FailIf(
            $"!{Known.Runs}.TryRead({cursor.Source}, ref {cursor.At}, {min}, {max}, {allowed}, {cursor.IsFinal})",
            cursor.Missed(rule)
        );
        return start;
    }

    public override void Read(Cursor cursor, Site site, string target)
    {
        string rule = cursor.Statics.Rule(site, codec.Expected);
        string start = ReadRun(cursor, site, codec.Min, codec.Max, codec.Alphabet, rule);
        string trim =
            codec.Pad is { } pad ? $".Trim{(codec.AlignRight ? "Start" : "End")}((byte){(int)pad})"
            : codec.Trim ? ".Trim((byte)' ')"
            : "";
        string bytes = $"{cursor.Source}[{start}..{cursor.At}]{trim}";
        cursor.Code.Line($"var {target} = {(codec.IsBytes ? $"new {Known.ByteString}({bytes})" : $"{Known.Runs}.ToText({bytes})")};");
        if (codec.Unlike is { } words)
        {
            cursor.FailIf($"{cursor.Statics.Names.Of(words).Codec}.IsSpelling({target})", cursor.Refused(rule, start));
        }
    }

    public override string Measure(string value, Statics statics) => $"{value}.Length";

    public override string Write(string value, Statics statics) =>
        codec.IsBytes ? $"{Known.Literals}.Write(destination, at, {value}.Span)"
        : codec.Pad is { } pad
            ? $"{Known.Runs}.WritePadded(destination, at, {value}, {codec.Max}, {CSharp.Byte(pad)}, alignRight: {CSharp.Bool(codec.AlignRight)})"
        : $"{Known.Runs}.Write(destination, at, {value})";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics)
    {
        string alphabet = codec.IsBytes
            ? statics.ByteAlphabet(site.Property, codec.Alphabet)
            : statics.CharAlphabet(site.Property, codec.Alphabet);
        string unlike = codec.Unlike is null ? "" : $" || {statics.Names.Of(codec.Unlike).Codec}.IsSpelling({value})";
        yield return new(
            $"!{Known.Runs}.Fits({value}, {codec.ShortestValue}, {codec.Max}, {alphabet}){unlike}",
            codec.Describe(codec.ShortestValue)
        );

        // What a decoder would strip cannot be part of the value.
        if (codec.Pad is { } pad)
        {
            string edge = codec.AlignRight ? "Start" : "End";
            yield return new(
                $"{value}.{edge}sWith((char){(int)pad})",
                $"no {Printable.Bytes(pad.ToString())} at the {edge.ToLowerInvariant()}"
            );
        }
        else if (codec.Trim)
        {
            yield return new($"{value}.StartsWith(' ') || {value}.EndsWith(' ')", "no space at the start or the end");
        }
    }
}
