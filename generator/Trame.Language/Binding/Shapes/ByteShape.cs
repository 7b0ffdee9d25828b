using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>One byte of a set.</summary>
internal sealed class ByteShape : Shape
{
    public ByteShape(ByteSet set)
    {
        Min = 1;
        Max = 1;
        First = set;
        Alphabet = set;
        Lead = [set];
    }
}
