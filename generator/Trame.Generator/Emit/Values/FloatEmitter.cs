using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>IEEE 754 numbers.</summary>
internal sealed class FloatEmitter(FloatCodec codec) : ValueEmitter
{
    private const string Converter = "global::System.BitConverter";

    public override string Type => IsSingle ? "float" : "double";

    public override string Kind => "Real";

    private bool IsSingle => codec.Bits.MaxWidth == sizeof(float);

    public override void Read(Cursor cursor, Site site, string target)
    {
        string bits = cursor.Locals.Local(site.Property + "Bits");
        cursor.FailIf(
            "!" + new NumberEmitter(codec.Bits).TryRead(cursor, cursor.At, bits),
            cursor.Missed(cursor.Statics.Rule(site, codec.Expected))
        );
        cursor.Code.Line($"var {target} = {Converter}.{(IsSingle ? $"UInt32BitsToSingle((uint){bits})" : $"UInt64BitsToDouble({bits})")};");
    }

    public override string Measure(string value, Statics statics) => $"{codec.Bits.MaxWidth}";

    public override string Write(string value, Statics statics) =>
        new NumberEmitter(codec.Bits).Write($"{Converter}.{(IsSingle ? "SingleToUInt32Bits" : "DoubleToUInt64Bits")}({value})", statics);

    // By way of decimal text, so that 0.1f is shown as 0.1.
    public override string Untyped(string value) => IsSingle ? $"{Known.Decimals}.Widen({value})" : value;

    public override string Typed(string untyped) => $"({Type})(double){untyped}";
}
