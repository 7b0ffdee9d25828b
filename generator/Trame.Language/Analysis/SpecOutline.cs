using Trame.Language.Binding;
using Trame.Language.Model;

namespace Trame.Language.Analysis;

/// <summary>The names that a spec declares, with their places, for a back end that has its own rules for names.</summary>
/// <param name="Spec">The spec.</param>
/// <param name="Package">Its package.</param>
/// <param name="Names">Its names in the order of their declaration, without those that are declared a second time.</param>
/// <param name="BackEndOptions">The options that it gives for a back end.</param>
internal sealed record SpecOutline(SpecId Spec, DeclaredName Package, Seq<DeclaredName> Names, Seq<BackEndOption> BackEndOptions)
{
    public static SpecOutline Of(Module module)
    {
        var package = new DeclaredName(NameKind.Package, module.Package.Text, module.Package.Span);
        return new SpecOutline(module.Id, package, module.Index.Declarations.ToSeq(), module.BackEndOptions.ToSeq());
    }
}
