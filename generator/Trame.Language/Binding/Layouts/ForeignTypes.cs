using System.Text.RegularExpressions;

namespace Trame.Language.Binding.Layouts;

/// <summary>What to write for the type names of manuals and other languages, where the nearest spelling would mislead.</summary>
internal static class ForeignTypes
{
    private static readonly Regex Sized = new(@"^(?<kind>u|i|uint|int|f|float)(?<bits>8|16|24|32|64)(_t)?\z");

    public static string? Advice(string name)
    {
        Match sized = Sized.Match(name.ToLowerInvariant());
        string type = sized.Success ? sized.Groups["kind"].Value[0] + sized.Groups["bits"].Value : name.ToLowerInvariant();
        return type switch
        {
            "u8" or "i8" => $"Write {type}.",
            "f8" or "f16" or "f24" => null,
            _ when sized.Success => $"Say which byte comes first: {type}be for the high one, {type}le for the low one.",
            "byte" => "Write u8, or bytes(n) for several.",
            "string" or "ascii" => "Write text(n), or text(1..n) if its size varies.",
            "float" or "double" =>
                "Write decimal(n) for a number in characters, real(1..n) if it has an exponent, or f32be, f32le, f64be or f64le for a binary one.",
            "int" or "uint" or "number" => "Write digits(n) for a number in characters, or a type such as u8 or i16be for a binary one.",
            "bool" => "A bool is one bit, as in bits(u8) { bool on; reserved(7); }. For a character such as '0' or '1', declare an enum.",
            _ => null,
        };
    }
}
