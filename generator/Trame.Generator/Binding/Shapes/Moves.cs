using Trame.Generator.Model;

namespace Trame.Generator.Binding.Shapes;

internal sealed class Moves
{
    public List<(ByteSet On, State Next)> Steps { get; } = [];

    public bool CanEnd { get; set; }
}
