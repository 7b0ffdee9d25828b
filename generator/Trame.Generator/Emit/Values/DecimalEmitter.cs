using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Numbers written with a decimal point.</summary>
internal sealed class DecimalEmitter(DecimalCodec codec) : ValueEmitter
{
    public override string Type => "decimal";

    public override string Kind => "Number";

    public override IEnumerable<string> Facts =>
        new[] { ("Min", codec.Min), ("Max", codec.Max) }.SelectMany(bound =>
            bound.Item2 is { } known ? new[] { $"{bound.Item1} = {CSharp.Decimal(known)}" } : []
        );

    private string? OutOfBounds =>
        CSharp.Outside(
            codec.Min is { } min && (codec.Numerals.IsSigned || min > 0) ? CSharp.Decimal(min)
                : codec.Numerals.IsSigned ? null
                : "0m",
            codec.Max is { } max && (codec.Numerals.IsSigned || max >= 0) ? CSharp.Decimal(max) : null
        );

    public override void Read(Cursor cursor, Site site, string target)
    {
        string rule = cursor.Statics.Rule(site, codec.Expected);
        string start = TextEmitter.ReadRun(cursor, site, codec.MinWidth, codec.MaxWidth, codec.Alphabet, rule);
        string outside = OutOfBounds is null ? "" : $" || {target} is {OutOfBounds}";
        cursor.FailIf(
            $"!{Format(cursor.Statics)}.TryParse({cursor.Source}[{start}..{cursor.At}], out decimal {target}){outside}",
            cursor.Refused(rule, start)
        );
    }

    public override string Measure(string value, Statics statics) => $"{Format(statics)}.Measure({value})";

    public override string Write(string value, Statics statics) => $"{Format(statics)}.Write(destination, at, {value})";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics)
    {
        string outside = OutOfBounds is null ? "" : $" || {value} is {OutOfBounds}";
        string places = codec.Places is { } count ? $" || !{Known.Decimals}.HasPlaces({value}, {count})" : "";
        return
        [
            new(
                $"{Measure(value, statics)} > {codec.MaxWidth}{outside}{places}",
                codec.Expected + (codec.Numerals.IsSigned ? "" : ", not negative")
            ),
        ];
    }

    private string Format(Statics statics) =>
        statics.Add(
            "Decimal",
            $"{Known.Codecs}.DecimalFormat",
            $"new({codec.MinWidth}, {CSharp.Number(codec.Places ?? -1)}, {codec.Whole}, {CSharp.Byte(codec.Point)}, {CSharp.Byte(codec.Numerals.Pad)}, "
                + $"{CSharp.Byte(codec.Numerals.ReadPad ?? '0')}, {CSharp.Byte(codec.Numerals.Plus ?? '\0')})"
        );
}
