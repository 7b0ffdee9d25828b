using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Dates and times.</summary>
internal sealed class DateEmitter(DateCodec codec) : ValueEmitter
{
    public override string Type => codec.Kind == DateKind.DateTime ? "global::System.DateTime" : $"global::System.{codec.Kind}Only";

    public override string Kind => codec.Kind.ToString();

    private string Pattern => CSharp.String(codec.Pattern);

    public override void Read(Cursor cursor, Site site, string target)
    {
        string rule = cursor.Statics.Rule(site, codec.Expected);
        string start = cursor.Mark(site.Property + "At");
        string moment = codec.Kind == DateKind.DateTime ? target : cursor.Locals.Local(site.Property + "Moment");
        cursor.FailIf($"!{Known.Dates}.TryScan({cursor.Source}, ref {cursor.At}, {Pattern}, {cursor.IsFinal})", cursor.Missed(rule));
        cursor.FailIf(
            $"!{Known.Dates}.TryParse({cursor.Source}[{start}..{cursor.At}], {Pattern}, out var {moment})",
            cursor.Refused(rule, start)
        );
        if (moment != target)
        {
            cursor.Code.Line($"var {target} = {Type}.FromDateTime({moment});");
        }
    }

    public override string Measure(string value, Statics statics) => $"{Known.Dates}.Measure({Moment(value)}, {Pattern})";

    public override string Write(string value, Statics statics) => $"{Known.Dates}.Write(destination, at, {Moment(value)}, {Pattern})";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics) =>
        codec.HasShortYear ? [new($"{value}.Year is < 1970 or > 2069", "a year from 1970 to 2069")] : [];

    private string Moment(string value) =>
        codec.Kind switch
        {
            DateKind.Date => $"{value}.ToDateTime(default)",
            DateKind.Time => $"new global::System.DateTime({value}.Ticks)",
            _ => value,
        };
}
