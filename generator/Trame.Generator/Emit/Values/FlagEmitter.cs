using Trame.Generator.Emit.Codecs;

namespace Trame.Generator.Emit.Values;

/// <summary>One bit. It stands only among bits, so it takes no bytes of its own.</summary>
internal sealed class FlagEmitter : ValueEmitter, IBitsValue
{
    public override string Type => "bool";

    public override string Kind => "Flag";

    public void FromBits(Cursor cursor, Site site, string bits, string start, string target) =>
        cursor.Code.Line($"var {target} = {bits} != 0;");

    public string ToBits(string value) => $"({value} ? 1UL : 0UL)";

    public override void Read(Cursor cursor, Site site, string target) => throw OnlyAmongBits();

    public override string Measure(string value, Statics statics) => throw OnlyAmongBits();

    public override string Write(string value, Statics statics) => throw OnlyAmongBits();

    private static InvalidOperationException OnlyAmongBits() => new("A flag is read and written with the bits around it.");
}
