using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>The names that a spec declares, with their places, for a back end that has its own rules for names.</summary>
/// <param name="Spec">The spec.</param>
/// <param name="Package">Its package.</param>
/// <param name="Names">Its names in the order of their declaration, without those that are declared a second time.</param>
/// <param name="BackEndOptions">The options that it gives for a back end.</param>
internal sealed record SpecOutline(SpecId Spec, DeclaredName Package, Seq<DeclaredName> Names, Seq<BackEndOption> BackEndOptions);
