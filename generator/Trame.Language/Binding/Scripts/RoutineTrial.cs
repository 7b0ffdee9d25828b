using Trame.Language.Model;

namespace Trame.Language.Binding.Scripts;

/// <summary>What comes of a routine for arguments of certain types.</summary>
/// <param name="Returns">The type of its value.</param>
/// <param name="Mistake">The first type mistake that it is sure to run into, if there is one.</param>
internal sealed record RoutineTrial(ExpressionType Returns, TypeMistake? Mistake)
{
    public static readonly RoutineTrial Unknown = new(ExpressionType.Unknown, Mistake: null);
}
