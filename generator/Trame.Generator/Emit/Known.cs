namespace Trame.Generator.Emit;

/// <summary>The types that codecs use, by names that no type of the user's can hide.</summary>
internal static class Known
{
    public const string Bytes = "global::System.ReadOnlySpan<byte>";
    public const string Buffer = "global::System.Span<byte>";
    public const string Math = "global::System.Math";
    public const string Linq = "global::System.Linq.Enumerable";
    public const string Collections = "global::System.Collections.Generic";
    public const string Violations = Collections + ".List<global::Trame.Violation>?";
    public const string Result = "global::Trame.DecodeResult";
    public const string NeedMoreData = "global::Trame.DecodeStatus.NeedMoreData";
    public const string Invalid = "global::Trame.DecodeStatus.Invalid";
    public const string ValueList = "global::Trame.ValueList";
    public const string Codecs = "global::Trame.Codecs";
    public const string Results = Codecs + ".Results";
    public const string Rules = Codecs + ".Rules";
    public const string Literals = Codecs + ".Literals";
    public const string Digits = Codecs + ".Digits";
    public const string Nibbles = Codecs + ".Nibbles";
    public const string Binary = Codecs + ".Binary";
    public const string Varints = Codecs + ".Varints";
    public const string Keywords = Codecs + ".Keywords";
    public const string Runs = Codecs + ".Runs";
    public const string Quick = Codecs + ".Quick";
    public const string Gathered = Codecs + ".Gathered";
    public const string Words = Codecs + ".Words";
    public const string Dates = Codecs + ".Dates";
    public const string Decimals = Codecs + ".Decimals";
    public const string Expected = Codecs + ".Expected";
    public const string Phrase = "global::Trame.Faults.Phrase";

    public const string Inline = $"[{CompilerServices}.MethodImpl({CompilerServices}.MethodImplOptions.AggressiveInlining)]";
    public const string NotInlined = $"[{CompilerServices}.MethodImpl({CompilerServices}.MethodImplOptions.NoInlining)]";

    public const string SkipInit = CompilerServices + ".Unsafe.SkipInit";

    private const string CompilerServices = "global::System.Runtime.CompilerServices";
}
