namespace Trame.Language.Binding;

/// <summary>The names of the types that the language has by itself.</summary>
internal static class BuiltInTypes
{
    /// <summary>A spec may have types of these names, since the first release let it. They then hide the built-in ones.</summary>
    private static readonly string[] Yielding = ["varint", "ber", "real"];

    public static readonly string[] All =
    [
        .. Yielding,
        .. "text char bytes date time datetime digits hex decimal bcd nibbles u8 i8".Split(' '),
        .. "u16be u16le u24be u24le u32be u32le u40be u40le u48be u48le u64be u64le".Split(' '),
        .. "i16be i16le i24be i24le i32be i32le i40be i40le i48be i48le i64be i64le".Split(' '),
        .. "f32be f32le f64be f64le".Split(' '),
    ];

    public static bool Contains(string name) => Array.IndexOf(All, name) >= 0;

    public static bool IsReserved(string name) => Contains(name) && Array.IndexOf(Yielding, name) < 0;

    /// <summary>An argument that the type would take; null for a type that takes none.</summary>
    public static string? SampleArgument(string name) =>
        name switch
        {
            "date" => "\"ddMMyy\"",
            "time" => "\"HHmmss\"",
            "datetime" => "\"ddMMyyHHmmss\"",
            "nibbles" => "0x30",
            "real" => "1..24",
            "text" or "bytes" or "digits" or "hex" or "decimal" or "bcd" or "varint" or "ber" => "4",
            _ => null,
        };
}
