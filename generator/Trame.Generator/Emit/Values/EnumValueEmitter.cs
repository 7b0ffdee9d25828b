using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>A field whose type is an enum.</summary>
internal sealed class EnumValueEmitter(EnumRef type, EnumNames names) : ValueEmitter, IBitsValue
{
    private readonly NumberEmitter? _number = type.Number is null ? null : new(type.Number);

    public override string Type => names.FullName;

    public override string Kind => "Enum";

    public override IEnumerable<string> Facts => [$"Enum = {names.Descriptor}"];

    public override void Read(Cursor cursor, Site site, string target)
    {
        if (_number is null)
        {
            cursor.FailIf(
                $"!{names.Codec}.TryRead({cursor.Source}, ref {cursor.At}, {cursor.IsFinal}, out var {target})",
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
                $"!{names.Codec}.IsDefined({target})",
                $"{cursor.Statics.Rule(site, type.Expected)}.Counted({start}, (long){target})"
            );
        }
    }

    public string ToBits(string value) => $"(ulong){value}";

    public override string Measure(string value, Statics statics) =>
        _number?.Measure($"(long){value}", statics) ?? $"{names.Codec}.Spell({value}).Length";

    public override string Write(string value, Statics statics) =>
        _number?.Write($"(long){value}", statics) ?? $"{names.Codec}.Write(destination, at, {value})";

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics) =>
        type is { IsOpen: true, Number: { } number }
            ? [new($"(decimal){value} is < {CSharp.Decimal(number.Min)} or > {CSharp.Decimal(number.Max)}", number.Bounds)]
            : [new($"!{names.Codec}.IsDefined({value})", type.Expected)];

    public override string Untyped(string value) => $"{names.Descriptor}.Of((long){value})";

    public override string Typed(string untyped) => $"checked(({Type})(({Known.Descriptors}.EnumMember){untyped}).Value)";
}
