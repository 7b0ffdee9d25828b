using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

internal sealed class LiteralShape : Shape
{
    public LiteralShape(string bytes)
    {
        (Min, Max, Bytes, First, Alphabet) = (bytes.Length, bytes.Length, bytes, ByteSet.Of(bytes.Take(1)), ByteSet.Of(bytes));
        Lead = [.. bytes.Take(LongestLead).Select(code => ByteSet.Of(code))];
    }

    public string Bytes { get; }
}
