using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the computation of a checksum, and its check.</summary>
internal sealed class ChecksumEmitter(ChecksumItem item, CodecClass owner)
{
    private const string Checksums = $"{Known.Codecs}.Checksums";
    private const int ByteBits = 8;

    private readonly NumberEmitter _number = new(item.Codec);

    private FaultSubject Subject => new("checksum", "Checksum", item.Clause);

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
        decoder.FailIf($"!{read} || {Differs(raw, sum)}", $"{Expectation()}.WrongChecksum({decoder.Source}, {at}, {sum})");
    }

    /// <summary>Reads and verifies one whose room varies, which stands after <paramref name="bytes"/>.</summary>
    public void ReadLoose(DecoderWriter decoder, string bytes, FormulaEmitter formulas)
    {
        if (!item.IsOptional)
        {
            ReadInPlace(decoder, bytes);
            return;
        }
        string isThere = item.When is { } condition ? formulas.Write(condition) : Leads.MayHave(decoder, item.First, place: 0);
        decoder.Code.Block($"if ({isThere})", () => ReadInPlace(decoder, bytes));
    }

    private void ReadInPlace(DecoderWriter decoder, string bytes)
    {
        decoder.ReadLiteral(item.Prefix, Subject);
        string start = decoder.Mark("ChecksumAt");
        string raw = decoder.Locals.Local("SumRead");
        string sum = decoder.Locals.Local("Sum");
        decoder.FailIf("!" + _number.TryRead(decoder, decoder.At, raw), decoder.Missed(Expectation()));
        decoder.Code.Line($"uint {sum} = {Compute(bytes)};");
        decoder.FailIf(Differs(raw, sum), $"{Expectation()}.WrongChecksum({decoder.Source}, {start}, {decoder.At}, {sum})");
    }

    private string Differs(string raw, string sum) =>
        item.Ignore == 0 ? $"(ulong){raw} != {sum}" : $"(((ulong){raw} ^ {sum}) & ~{CSharp.ULong(item.Ignore)}) != 0";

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
        string write = new NumberEmitter(item.Codec with { MinWidth = Size }).Write("sum", owner);
        Fragment format = Fragment.Call("new", $"{Size}", $"static (destination, sum) => {{ int at = 0; {write}; }}");
        Fragment unpadded = item.Codec.FixedLength is null ? " { IsUnpadded = true }" : "";
        return owner.Expectation(Subject, Expected.Checksum, format + unpadded);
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
