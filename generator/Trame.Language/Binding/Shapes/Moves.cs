using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

internal sealed class Moves
{
    public List<(ByteSet On, State Next)> Steps { get; } = [];

    public bool CanEnd { get; set; }
}
