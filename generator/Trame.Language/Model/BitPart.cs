namespace Trame.Language.Model;

/// <summary>Some bits of a number: a field, a fixed value, or reserved when it is neither.</summary>
internal sealed record BitPart(int Shift, int Width, Field? Field, ulong? Fixed)
{
    public ulong Mask => Width == 64 ? ulong.MaxValue : (1UL << Width) - 1;
}
