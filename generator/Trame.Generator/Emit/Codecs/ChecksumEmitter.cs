using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the computation of a checksum, and its check.</summary>
internal sealed class ChecksumEmitter(ChecksumItem item, CodecClass owner)
{
    private const string Checksums = $"{Known.Codecs}.Checksums";
    private const int ByteBits = 8;

    private readonly NumberEmitter _number = new(item.Codec);

    private int Size => item.Codec.MaxWidth;

    /// <summary>Whether the algorithm's result can have no more bits than the checksum, so that it needs no mask.</summary>
    private bool FitsWidth =>
        item
            is { Width: ChecksumItem.MaxWidth }
                or { Algorithm: Algorithm.Crc or Algorithm.Fletcher }
                or { Algorithm: Algorithm.Xor, Width: >= ByteBits };

    /// <summary>An expression of type uint.</summary>
    public string Compute(string bytes)
    {
        string value = RunAlgorithm(bytes);
        if (!FitsWidth)
        {
            value = Apply(value, "&", item.WidthMask);
        }

        // Fletcher's modulus applies to each half, inside the algorithm.
        if (item is { Algorithm: not Algorithm.Fletcher, Modulus: { } modulus })
        {
            value = Apply(value, "%", modulus);
        }

        value = ApplyUnlessZero(value, "^", item.XorOut);
        if (item.Mask is { } mask)
        {
            value = Apply(value, "&", mask);
        }

        value = ApplyUnlessZero(value, "+", item.Offset);
        return $"unchecked({value})";
    }

    /// <summary>An expression that writes a computed checksum at <c>at</c>.</summary>
    public string Write(string sum) => _number.Write(sum, owner);

    /// <summary>Steps over the checksum, which can be verified only once its whole range has been read.</summary>
    public void Skip(DecoderWriter decoder)
    {
        string expectation = Expectation();
        if (item.Codec.Format == NumberFormat.Binary)
        {
            decoder.Skip(Size, expectation);
            return;
        }

        // When only its start has arrived, that must be well formed for the rest to be worth waiting for.
        string readStart = _number.TryRead(decoder, decoder.At, decoder.Locals.Local("SumStart"));
        string failure = decoder.Missed(expectation);
        decoder.Code.If($"{decoder.SourceLength} - {decoder.At} < {Size}", $"_ = {readStart};", decoder.Return(failure));
        decoder.Code.Line($"{decoder.At} += {Size};");
    }

    /// <summary>Compares the checksum that stands at <paramref name="at"/> with that of <paramref name="bytes"/>.</summary>
    public void Verify(DecoderWriter decoder, string at, string bytes)
    {
        string sum = decoder.Locals.Local("Sum");
        string next = decoder.Locals.Local("SumEnd");
        string raw = decoder.Locals.Local("SumRead");
        decoder.Code.Line($"uint {sum} = {Compute(bytes)};");
        decoder.Code.Line($"int {next} = {at};");

        string read = _number.TryRead(decoder, next, raw);
        string differs = item.Ignore == 0 ? $"(ulong){raw} != {sum}" : $"(((ulong){raw} ^ {sum}) & ~{CSharp.ULong(item.Ignore)}) != 0";
        decoder.FailIf($"!{read} || {differs}", $"{Expectation()}.WrongChecksum({decoder.Source}, {at}, {sum})");
    }

    private static string Unsigned(uint value) => CSharp.Hex(value) + "u";

    private static string Apply(string value, string symbol, uint operand) => $"({value} {symbol} {Unsigned(operand)})";

    private static string ApplyUnlessZero(string value, string symbol, uint operand) =>
        operand == 0 ? value : Apply(value, symbol, operand);

    private string RunAlgorithm(string bytes)
    {
        string sum = ApplyUnlessZero($"{Checksums}.Sum({bytes})", "+", item.Initial);
        return item.Algorithm switch
        {
            Algorithm.Xor => ApplyUnlessZero($"{Checksums}.Xor({bytes})", "^", item.Initial),
            Algorithm.Sum => sum,
            Algorithm.NegatedSum when item.Modulus is { } modulus => $"({Unsigned(modulus)} - ({sum} % {Unsigned(modulus)}))",
            Algorithm.NegatedSum => $"(0u - {sum})",
            Algorithm.Fletcher => $"{Checksums}.Fletcher({bytes}, {item.Width}, {item.Modulus})",
            _ => $"{CrcTable()}.Compute({bytes})",
        };
    }

    /// <summary>It carries a way to write a checksum, so that a failure can show the right one as the line would have it.</summary>
    private string Expectation()
    {
        string write = Write("sum");
        Fragment format = Fragment.Call("new", $"{Size}", $"static (destination, sum) => {{ int at = 0; {write}; }}");
        return owner.Expectation(new FaultSubject("checksum", "Checksum", item.Clause), Expected.Checksum, format);
    }

    private string CrcTable()
    {
        string[] arguments =
        [
            $"{item.Width}",
            Unsigned(item.Polynomial),
            Unsigned(item.Initial),
            $"reflectIn: {CSharp.Bool(item.ReflectIn)}",
            $"reflectOut: {CSharp.Bool(item.ReflectOut)}",
        ];
        return owner.Static("Crc", $"{Known.Codecs}.Crc", Fragment.Call("new", arguments));
    }
}
