using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

internal sealed class ByteShape : Shape
{
    public ByteShape(ByteSet set) => (Min, Max, First, Alphabet, Lead) = (1, 1, set, set, [set]);
}
