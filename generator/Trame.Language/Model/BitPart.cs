namespace Trame.Language.Model;

/// <summary>Some bits of a number: a field, a fixed value, or reserved when it is neither.</summary>
internal sealed record BitPart(int Shift, int Width, Field? Field, ulong? Fixed)
{
    public const int MaxWidth = 64;

    public ulong Mask => ulong.MaxValue >> (MaxWidth - Width);
}
