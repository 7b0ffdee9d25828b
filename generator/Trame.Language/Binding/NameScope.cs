using Trame.Language.Diagnostics;
using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>Names that must differ from each other, such as the fields of one message.</summary>
internal sealed class NameScope(Module module, string? owner = null)
{
    private readonly Dictionary<string, DeclaredName> _declared = [];

    /// <returns>The name's text, also when it was already declared.</returns>
    public string Declare(Token name, NameKind kind)
    {
        if (_declared.TryGetValue(name.Text, out DeclaredName? earlier))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"'{name.Text}' is already declared at {earlier.Place}.");
            return name.Text;
        }

        var declared = new DeclaredName(kind, name.Text, name.Span, owner);
        _declared.Add(name.Text, declared);
        module.DeclaredNames.Add(declared);
        return name.Text;
    }
}
