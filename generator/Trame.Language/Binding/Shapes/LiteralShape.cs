using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Fixed bytes.</summary>
internal sealed class LiteralShape : Shape
{
    public LiteralShape(string bytes)
    {
        Bytes = bytes;
        Min = bytes.Length;
        Max = bytes.Length;
        First = ByteSet.Of(bytes.Take(1));
        Alphabet = ByteSet.Of(bytes);
        Lead = [.. bytes.Take(LongestLead).Select(code => ByteSet.Of(code))];
    }

    public string Bytes { get; }
}
