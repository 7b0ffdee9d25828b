using Trame.Language.Diagnostics;
using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>Names that must differ from each other, such as the fields of one message.</summary>
internal sealed class NameScope(Module module, string? owner = null)
{
    private readonly Dictionary<string, Token> _declared = [];

    public bool Contains(string name) => _declared.ContainsKey(name);

    /// <returns>The name's text, also when it was already declared.</returns>
    public string Declare(Token name, NameKind kind)
    {
        if (_declared.TryGetValue(name.Text, out Token? earlier))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"'{name.Text}' is already declared at {earlier.Span.Citation}.");
            return name.Text;
        }

        _declared.Add(name.Text, name);
        module.Index.Declare(kind, name, owner);
        return name.Text;
    }
}
