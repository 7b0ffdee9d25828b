using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is an enum.</summary>
internal sealed class EnumValueEmitter(EnumRef type) : ValueEmitter, IBitsValue
{
    private readonly NumberEmitter? _number = type.Number is null ? null : new(type.Number);

    public override string Type => type.FullName;

    public override string Kind => "Enum";

    public override IEnumerable<string> Facts => [$"Enum = {type.Descriptor}"];

    public override void Read(Cursor cursor, Site site, string target)
    {
        if (_number is null)
        {
            cursor.FailIf(
                $"!{type.CodecName}.TryRead({cursor.Source}, ref {cursor.At}, {cursor.IsFinal}, out var {target})",
                cursor.Missed(cursor.Statics.Rule(site, type.Expected))
            );
            return;
        }

        string start = type.IsOpen ? "" : cursor.Mark(site.Property + "Start");
        string code = cursor.Locals.Local(site.Property + "Code");
        _number.Read(cursor, site, code);
        FromBits(cursor, site, code, start, target);
    }

    public void FromBits(Cursor cursor, Site site, string bits, string start, string target)
    {
        cursor.Code.Line($"var {target} = ({Type}){bits};");
        if (!type.IsOpen)
        {
            cursor.FailIf(
                $"!{type.CodecName}.IsDefined({target})",
                $"{cursor.Statics.Rule(site, type.Expected)}.Counted({start}, (long){target})"
            );
        }
    }

    public string ToBits(string value) => $"(ulong){value}";

    public override string Measure(string value, Statics statics) =>
        _number?.Measure($"(long){value}", statics) ?? $"{type.CodecName}.Spell({value}).Length";

    public override string Write(string value, Statics statics) =>
        _number?.Write($"(long){value}", statics) ?? $"{type.CodecName}.Write(destination, at, {value})";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics) =>
        type is { IsOpen: true, Number: { } number }
            ? [new($"(decimal){value} is < {CSharp.Decimal(number.Min)} or > {CSharp.Decimal(number.Max)}", number.Bounds)]
            : [new($"!{type.CodecName}.IsDefined({value})", type.Expected)];

    public override string Untyped(string value) => $"{type.Descriptor}.Of((long){value})";

    public override string Typed(string untyped) => $"checked(({Type})(({Known.Descriptors}.EnumMember){untyped}).Value)";
}
