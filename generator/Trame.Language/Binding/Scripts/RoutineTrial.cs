using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>What comes of a routine for arguments of certain types.</summary>
/// <param name="Returns">The type of its value.</param>
/// <param name="Mistakes">Its type mistakes, or null when it was not tried to its end.</param>
internal sealed record RoutineTrial(ExpressionType Returns, IReadOnlyList<TypeMistake>? Mistakes)
{
    public static readonly RoutineTrial Unknown = new(ExpressionType.Unknown, Mistakes: null);

    /// <summary>A mistake under a condition does not count: the condition may be what keeps these arguments from it.</summary>
    public TypeMistake? SureMistake => Mistakes?.FirstOrDefault(mistake => mistake.IsAlwaysReached);

    public bool IsSoundAt(SourceSpan place) => Mistakes?.All(mistake => mistake.Span != place) == true;
}
