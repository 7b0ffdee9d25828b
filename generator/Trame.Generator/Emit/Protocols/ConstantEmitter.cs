using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the values that descriptors carry.</summary>
internal static class ConstantEmitter
{
    public static string Write(Constant constant) =>
        constant.Kind switch
        {
            ConstantKind.Number => constant.Text + "m",
            ConstantKind.Real => constant.Text + "d",
            ConstantKind.Flag or ConstantKind.Type => constant.Text,
            ConstantKind.Text => CSharp.String(constant.Text),
            ConstantKind.Bytes => ByteString(constant.Text),
            ConstantKind.Duration => $"new global::System.TimeSpan({constant.Text})",
            ConstantKind.Date => $"global::System.DateOnly.FromDateTime(new({constant.Text}))",
            ConstantKind.Time => $"new global::System.TimeOnly({constant.Text}L)",
            ConstantKind.DateTime => $"new global::System.DateTime({constant.Text})",
            ConstantKind.List => Array(constant.Parts),
            ConstantKind.Member => $"{constant.Text}.Of({constant.Parts[0].Text})",
            ConstantKind.Message => $"new {Known.Descriptors}.MessageValue({constant.Text}, {Array(constant.Parts)})",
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

    private static string Array(Seq<Constant> parts) => $"new object?[] {{ {string.Join(", ", parts.Select(Write))} }}";
}
