using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Where a <see cref="MatchState"/> can go with the next byte.</summary>
internal sealed class Transitions
{
    public List<(ByteSet On, MatchState Next)> Steps { get; } = [];

    /// <summary>Whether the input may end here instead.</summary>
    public bool CanEnd { get; set; }

    /// <summary>Whether the frame may have ended here, in a stream.</summary>
    public bool CanEndFrame { get; set; }
}
