using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the values that descriptors carry.</summary>
internal static class ConstantEmitter
{
    public static string Write(Constant constant, CSharpNames names) =>
        constant switch
        {
            NumberConstant number => Printable.Number(number.Value) + "m",
            RealConstant real => Printable.Number(real.Value) + "d",
            FlagConstant flag => CSharp.Bool(flag.Value),
            TypeConstant type => names.Of(type.Type).Descriptor,
            TextConstant text => CSharp.String(text.Value),
            BytesConstant bytes => ByteString(bytes.Value),
            DurationConstant duration => $"new global::System.TimeSpan({duration.Value.Ticks})",
            DateConstant date => $"global::System.DateOnly.FromDateTime(new({date.Value.Ticks}))",
            TimeConstant time => $"new global::System.TimeOnly({time.SinceMidnight.Ticks}L)",
            DateTimeConstant moment => $"new global::System.DateTime({moment.Value.Ticks})",
            ListConstant list => Array(list.Elements, names),
            MemberConstant member => $"{names.Of(member.Enum).Descriptor}.Of({CSharp.Number(member.Value)})",
            MessageConstant message =>
                $"new {Known.Descriptors}.MessageValue({names.Of(message.Type).Descriptor}, {Array(message.Values, names)})",
            _ => "null",
        };

    public static string ByteString(string bytes) => $"new {Known.ByteString}({CSharp.Bytes(bytes)})";

    public static string Write(SourceLine line) => $"new({CSharp.String(line.File)}, {line.Line}, {CSharp.String(line.Text)})";

    public static string List(IEnumerable<string> elements) => $"[{string.Join(", ", elements)}]";

    /// <summary>An object initializer for those properties that have a value.</summary>
    public static string Initializer(IEnumerable<string?> assignments) =>
        string.Join(", ", assignments.OfType<string>()) is { Length: > 0 } all ? $" {{ {all} }}" : "";

    public static string? Quoted(string property, string? value) =>
        string.IsNullOrEmpty(value) ? null : $"{property} = {CSharp.String(value)}";

    public static string? Flag(string property, bool value) => value ? $"{property} = true" : null;

    private static string Array(Seq<Constant> parts, CSharpNames names) =>
        $"new object?[] {{ {string.Join(", ", parts.Select(part => Write(part, names)))} }}";
}
