using Trame.Generator.Naming;

namespace Trame.Generator.Emit.Values;

/// <summary>One bit. It stands only among bits, so it takes no bytes of its own.</summary>
internal sealed class FlagEmitter : ValueEmitter, IBitsValue
{
    public override TypeName Type => new("bool");

    public override FieldKind Kind => FieldKind.Flag;

    public void FromBits(DecoderWriter decoder, FaultSubject subject, string bits, string start, string target) =>
        decoder.Code.Line($"var {target} = {bits} != 0;");

    public string ToBits(string value) => $"({value} ? 1UL : 0UL)";

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target) => throw OnlyAmongBits();

    public override Sum Measure(string value, CodecClass owner) => throw OnlyAmongBits();

    public override string Write(string value, CodecClass owner) => throw OnlyAmongBits();

    private static InvalidOperationException OnlyAmongBits() => new("A flag is read and written with the bits around it.");
}
