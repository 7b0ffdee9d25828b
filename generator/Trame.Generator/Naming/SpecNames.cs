using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>A spec's namespace, and the classes that are generated for the spec as a whole.</summary>
/// <param name="Spec">The spec.</param>
/// <param name="Namespace">As source writes it, with <c>@</c> before a keyword.</param>
/// <param name="Prefix">What the names of those classes start with.</param>
internal sealed record SpecNames(SpecId Spec, string Namespace, string Prefix)
{
    public string Protocol => Prefix + "Protocol";

    public string Descriptors => Prefix + "Descriptors";

    public string Client => Prefix + "Client";

    public string Device => $"I{Prefix}Device";

    public string Dispatcher => Prefix + "Dispatcher";

    public string RoleEnum => Prefix + "Role";

    public string RightEnum => Prefix + "Right";

    public string RightsCheck => Prefix + "Rights";

    public TypeName TypeNamed(string identifier) => new(identifier, Namespace);
}
