namespace Trame.Generator.Emit;

/// <summary>The types that generated code uses, by names that no type of the user's can hide.</summary>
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
    public const string ByteString = "global::Trame.ByteString";
    public const string ValueList = "global::Trame.ValueList";
    public const string Codecs = "global::Trame.Codecs";
    public const string Results = Codecs + ".Results";
    public const string Rules = Codecs + ".Rules";
    public const string Literals = Codecs + ".Literals";
    public const string Digits = Codecs + ".Digits";
    public const string Nibbles = Codecs + ".Nibbles";
    public const string Binary = Codecs + ".Binary";
    public const string Runs = Codecs + ".Runs";
    public const string Words = Codecs + ".Words";
    public const string Dates = Codecs + ".Dates";
    public const string Decimals = Codecs + ".Decimals";
    public const string Commands = "global::Trame.Commands";
    public const string Descriptors = "global::Trame.Descriptors";
    public const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";
}
