using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Dates and times. The runtime reads and writes all three kinds as a DateTime.</summary>
internal sealed class DateEmitter(DateCodec codec) : ValueEmitter
{
    public override TypeName Type =>
        codec.Kind switch
        {
            DateKind.Date => new TypeName("DateOnly", "System"),
            DateKind.Time => new TypeName("TimeOnly", "System"),
            _ => new TypeName("DateTime", "System"),
        };

    public override FieldKind Kind =>
        codec.Kind switch
        {
            DateKind.Date => FieldKind.Date,
            DateKind.Time => FieldKind.Time,
            _ => FieldKind.DateTime,
        };

    private string Pattern => CSharp.String(codec.Pattern);

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        bool needsConversion = codec.Kind != DateKind.DateTime;
        string expectation = decoder.Class.Expectation(subject, Expected.Of(codec));
        string start = decoder.Mark(subject.Identifier + "At");
        string moment = needsConversion ? decoder.Locals.Local(subject.Identifier + "Moment") : target;

        string scan = $"{Known.Dates}.TryScan({decoder.Source}, ref {decoder.At}, {Pattern}, {decoder.IsFinal})";
        string parse = $"{Known.Dates}.TryParse({decoder.Since(start)}, {Pattern}, out var {moment})";
        decoder.FailIf($"!{scan}", decoder.Missed(expectation));
        decoder.FailIf($"!{parse}", decoder.Refused(expectation, start));
        if (needsConversion)
        {
            decoder.Code.Line($"var {target} = {Type}.FromDateTime({moment});");
        }
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of($"{Known.Dates}.Measure({Moment(value)}, {Pattern})");

    public override string Write(string value, CodecClass owner) => $"{Known.Dates}.Write(destination, at, {Moment(value)}, {Pattern})";

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        if (codec.HasShortYear)
        {
            string outside = $"{value}.Year is < {DateCodec.FirstShortYear} or > {DateCodec.LastShortYear}";
            yield return new ValueRule(outside, Expected.TwoDigitYear);
        }
    }

    private string Moment(string value) =>
        codec.Kind switch
        {
            DateKind.Date => $"{value}.ToDateTime(default)",
            DateKind.Time => $"new global::System.DateTime({value}.Ticks)",
            _ => value,
        };
}
