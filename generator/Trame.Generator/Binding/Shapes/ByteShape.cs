using Trame.Generator.Model;

namespace Trame.Generator.Binding.Shapes;

internal sealed class ByteShape : Shape
{
    public ByteShape(ByteSet set) => (Min, Max, First, Alphabet, Lead) = (1, 1, set, set, [set]);
}
