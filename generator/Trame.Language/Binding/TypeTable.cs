using Trame.Language.Diagnostics;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>The messages and enums that a module declares and imports. Each is bound when it is first needed.</summary>
internal sealed class TypeTable(Module module, BindingRun run)
{
    private readonly NameScope _names = new(module);
    private readonly Dictionary<string, Declaration> _declared = [];
    private readonly Dictionary<string, TypeSymbol?> _bound = [];
    private readonly List<string> _beingBound = [];
    private readonly List<MessageSymbol> _messages = [];
    private readonly List<EnumSymbol> _enums = [];

    /// <summary>Its own messages, each after those that it uses.</summary>
    public IReadOnlyList<MessageSymbol> Messages => _messages;

    public IReadOnlyList<EnumSymbol> Enums => _enums;

    public IEnumerable<string> VisibleNames => _declared.Keys.Concat(module.Imports.SelectMany(import => import.Types._declared.Keys));

    public bool Knows(string name) => Declares(name) || module.Imports.Any(import => import.Types.Declares(name));

    public void Declare(Declaration declaration)
    {
        Token name = declaration.Name;
        if (name.IsBytes || BuiltInTypes.IsReserved(name.Text) || ItemParser.Keywords.Contains(name.Text))
        {
            string message = $"'{name.Text}' already means something in the language, and cannot name a type.";
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, message);
        }

        _names.Declare(name, KindOf(declaration));
        if (!Declares(name.Text))
        {
            _declared.Add(name.Text, declaration);
        }
    }

    public void BindAll()
    {
        foreach (Declaration declaration in _declared.Values)
        {
            Bind(declaration.Name);
        }
    }

    /// <summary>Declares and binds the request that a command lays out in place.</summary>
    public MessageSymbol? Add(TypeDeclaration request)
    {
        Declare(request);
        return Bind(request.Name) as MessageSymbol;
    }

    /// <summary>The type that a name stands for, which may be broken; null when there is none.</summary>
    /// <param name="name">The name, where it is used.</param>
    /// <param name="builtIn">Other names that would do there, to suggest.</param>
    public TypeSymbol? Find(Token name, params string[] builtIn)
    {
        List<Module> owners = Declares(name.Text) ? [module] : [.. module.Imports.Where(import => import.Types.Declares(name.Text))];
        if (owners.Count == 0)
        {
            module.Unknown.Report(name.Span, "type", name.Text, VisibleNames.Concat(builtIn), NameReach.Imports);
            return null;
        }

        Module owner = owners[0];
        if (owners.Count > 1)
        {
            string message = $"'{name.Text}' is declared by both {owner.Root.Source.Name} and {owners[1].Root.Source.Name}.";
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, message);
        }

        module.Index.UseType(name.Span, owner.Id, KindOf(owner.Types._declared[name.Text]), name.Text);
        TypeSymbol? symbol = owner.Types.Bind(name);
        if (symbol is null)
        {
            module.Reporter.FailSilently();
        }

        return symbol;
    }

    public MessageSymbol? FindMessage(Token name)
    {
        TypeSymbol? symbol = Find(name);
        if (symbol is EnumSymbol)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadValue,
                name.Span,
                $"'{name.Text}' is an enum, and a message or frame is needed here."
            );
        }

        return symbol as MessageSymbol;
    }

    private static NameKind KindOf(Declaration declaration) => declaration is EnumDeclaration ? NameKind.Enum : NameKind.Message;

    private bool Declares(string name) => _declared.ContainsKey(name);

    private TypeSymbol? Bind(Token name)
    {
        if (_bound.TryGetValue(name.Text, out TypeSymbol? known))
        {
            return known;
        }

        if (!CanEnter(name))
        {
            return null;
        }

        run.CancellationToken.ThrowIfCancellationRequested();
        string? user = module.Index.CurrentType;
        module.Index.CurrentType = name.Text;
        _beingBound.Add(name.Text);

        // A mistake inside the type is none of the field that happens to need it first.
        TypeSymbol? symbol = module.Reporter.Apart(() => run.BindType(module, _declared[name.Text]));

        _beingBound.RemoveAt(_beingBound.Count - 1);
        module.Index.CurrentType = user;
        Keep(name.Text, symbol);
        return symbol;
    }

    /// <summary>Binding recurses into each type that another uses, so a cycle or a long chain would overflow the stack.</summary>
    private bool CanEnter(Token name)
    {
        int cycleStart = _beingBound.IndexOf(name.Text);
        if (cycleStart >= 0)
        {
            string cycle = string.Join(" -> ", _beingBound.Skip(cycleStart).Append(name.Text));
            module.Reporter.Report(DiagnosticKinds.Cycle, name.Span, $"'{name.Text}' contains itself: {cycle}.");
            return false;
        }

        if (_beingBound.Count >= Limits.TypeDepth)
        {
            module.Reporter.Report(DiagnosticKinds.Limit, name.Span, $"Types nest at most {Limits.TypeDepth} deep.");
            return false;
        }

        return true;
    }

    private void Keep(string name, TypeSymbol? symbol)
    {
        _bound[name] = symbol;
        switch (symbol)
        {
            case MessageSymbol message:
                _messages.Add(message);
                run.Symbols.Add(message);
                break;
            case EnumSymbol members:
                _enums.Add(members);
                run.Symbols.Add(members);
                break;
        }
    }
}
