using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the computation of a checksum, and its check.</summary>
internal sealed class ChecksumEmitter(ChecksumItem item, Statics statics)
{
    private readonly NumberEmitter _number = new(item.Codec);

    public int Size => item.Codec.MaxWidth;

    public string Rule =>
        statics.Rule(
            new("checksum", "Checksum", item.Clause),
            "a checksum",
            $"new({Size}, static (destination, sum) => {{ int at = 0; {Write("sum")}; }})"
        );

    /// <summary>An expression of type uint.</summary>
    public string Compute(string bytes)
    {
        const string Checksums = $"{Known.Codecs}.Checksums";
        string sum = item.Initial == 0 ? $"{Checksums}.Sum({bytes})" : $"({Checksums}.Sum({bytes}) + {Unsigned(item.Initial)})";
        string value = item.Algorithm switch
        {
            Algorithm.Xor => item.Initial == 0 ? $"{Checksums}.Xor({bytes})" : $"({Checksums}.Xor({bytes}) ^ {Unsigned(item.Initial)})",
            Algorithm.Sum => sum,
            Algorithm.NegatedSum => item.Modulus is { } modulus
                ? $"({Unsigned(modulus)} - ({sum} % {Unsigned(modulus)}))"
                : $"(0u - {sum})",
            Algorithm.Fletcher => $"{Checksums}.Fletcher({bytes}, {item.Width}, {item.Modulus})",
            _ => $"{Table()}.Compute({bytes})",
        };
        bool fitsWidth =
            item.Width == 32 || item.Algorithm is Algorithm.Crc or Algorithm.Fletcher || item is { Algorithm: Algorithm.Xor, Width: >= 8 };
        value = Then(value, "&", fitsWidth ? null : item.WidthMask);
        value = Then(value, "%", item.Algorithm == Algorithm.Fletcher ? null : item.Modulus);
        value = Then(Then(value, "^", item.XorOut == 0 ? null : item.XorOut), "&", item.Mask);
        return $"unchecked({Then(value, "+", item.Offset == 0 ? null : item.Offset)})";
    }

    /// <summary>An expression that writes a computed checksum at <c>at</c>.</summary>
    public string Write(string sum) => _number.Write(sum, statics);

    /// <summary>Steps over the checksum. When only its start has arrived, that must be well formed for the rest to be worth waiting for.</summary>
    public void Skip(Cursor cursor)
    {
        if (item.Codec.Format == NumberFormat.Binary)
        {
            cursor.Skip(Size, Rule);
            return;
        }

        string start = _number.TryRead(cursor, cursor.At, cursor.Locals.Local("SumStart"));
        cursor.Code.If($"{cursor.Source}.Length - {cursor.At} < {Size}", $"_ = {start};", cursor.Return(cursor.Missed(Rule)));
        cursor.Code.Line($"{cursor.At} += {Size};");
    }

    public void Verify(Cursor cursor, string at, string bytes)
    {
        (string sum, string next, string raw) = (cursor.Locals.Local("Sum"), cursor.Locals.Local("SumEnd"), cursor.Locals.Local("SumRead"));
        cursor.Code.Line($"uint {sum} = {Compute(bytes)};");
        cursor.Code.Line($"int {next} = {at};");
        string differs = item.Ignore == 0 ? $"(ulong){raw} != {sum}" : $"(((ulong){raw} ^ {sum}) & ~{CSharp.Hex(item.Ignore)}UL) != 0";
        cursor.FailIf($"!{_number.TryRead(cursor, next, raw)} || {differs}", $"{Rule}.WrongChecksum({cursor.Source}, {at}, {sum})");
    }

    private static string Unsigned(uint value) => CSharp.Hex(value) + "u";

    private static string Then(string value, string symbol, uint? operand) =>
        operand is { } known ? $"({value} {symbol} {Unsigned(known)})" : value;

    private string Table() =>
        statics.Add(
            "Crc",
            $"{Known.Codecs}.Crc",
            $"new({item.Width}, {Unsigned(item.Polynomial)}, {Unsigned(item.Initial)}, reflectIn: {CSharp.Bool(item.ReflectIn)}, reflectOut: {CSharp.Bool(item.ReflectOut)})"
        );
}
