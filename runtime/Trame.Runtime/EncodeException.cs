using Trame.Faults;

namespace Trame;

/// <summary>A value cannot be encoded because it breaks rules of its spec.</summary>
public sealed class EncodeException(string type, IReadOnlyList<Violation> violations)
    : ArgumentException(RuntimePhrases.CannotEncode.With(type, string.Join("; ", violations)).ToString())
{
    /// <summary>Every rule that is broken.</summary>
    public IReadOnlyList<Violation> Violations { get; } = violations;
}
