using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>What the modules of one spec and of its imports share.</summary>
/// <param name="BindType">Binds a type's declaration. It is handed in, since the binders stand above the module that calls them.</param>
/// <param name="CancellationToken">Stops the binding.</param>
internal sealed record BindingRun(Func<Module, Declaration, TypeSymbol?> BindType, CancellationToken CancellationToken)
{
    public Symbols Symbols { get; } = new();
}
