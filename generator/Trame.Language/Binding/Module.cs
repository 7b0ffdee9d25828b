using Trame.Language.Binding.Layouts;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A spec with its parts: the names that it declares and imports. Types are bound when they are first needed.</summary>
internal sealed class Module
{
    private readonly Dictionary<string, Declaration> _declared = [];
    private readonly Dictionary<string, Expression> _constants = [];
    private readonly Dictionary<string, object?> _bound = [];
    private readonly List<string> _binding = [];
    private readonly List<BackEndOption> _backEndOptions = [];
    private readonly NameScope _typeNames;

    public Module(IReadOnlyList<ParsedFile> files, List<Module> imports, Symbols symbols, Reporter reporter)
    {
        (Files, Imports, Symbols, Reporter) = (files, imports, symbols, reporter);
        Id = new SpecId(files[0].Source.Path);
        Values = new(reporter, name => _constants.TryGetValue(name, out Expression? value) ? value : null);
        Options = new(files.SelectMany(file => file.Syntax.Options), Values);
        CarryOption(BackEndOption.CSharpNamespace);
        Shaper = new(symbols);
        _typeNames = new(this);
        foreach (ConstDeclaration constant in All<ConstDeclaration>())
        {
            Declare(constant);
        }

        Separators = Options.Bytes("separators") is { Length: > 0 } separators ? separators : " ";
        foreach (Declaration declaration in All<Declaration>().Where(declaration => declaration is TypeDeclaration or EnumDeclaration))
        {
            Declare(declaration);
        }
    }

    public IReadOnlyList<ParsedFile> Files { get; }

    /// <summary>What it imports, directly or not.</summary>
    public List<Module> Imports { get; }

    public SpecId Id { get; }

    public string Separators { get; }

    public Symbols Symbols { get; }

    public Reporter Reporter { get; }

    public NameRecorder Index { get; } = new();

    public CancellationToken CancellationToken { get; init; }

    public Values Values { get; }

    public Options Options { get; }

    public List<DeclaredName> DeclaredNames { get; } = [];

    public Shaper Shaper { get; }

    public Ambiguity Ambiguity { get; } = new();

    /// <summary>Its own types, each after those that it uses.</summary>
    public List<TypeSymbol> Types { get; } = [];

    public List<EnumSymbol> Enums { get; } = [];

    /// <summary>The bytes that may stand between its frames.</summary>
    public ByteSet Fill { get; set; }

    public Token Package => Files[0].Syntax.Package ?? new(TokenKind.Name, "spec", new(Files[0].Source, 0, 0));

    public IEnumerable<string> VisibleNames => _declared.Keys.Concat(Imports.SelectMany(import => import._declared.Keys));

    public IEnumerable<string> ConstantNames => _constants.Keys;

    public IEnumerable<T> All<T>() => Files.SelectMany(file => file.Syntax.Declarations).OfType<T>();

    public SpecOutline Outline() =>
        new(Id, new DeclaredName(NameKind.Package, Package.Text, Package.Span), DeclaredNames.ToSeq(), _backEndOptions.ToSeq());

    public bool Knows(string name) => _declared.ContainsKey(name) || Imports.Any(import => import._declared.ContainsKey(name));

    public void BindTypes()
    {
        Fill |= ByteSet.Of(Options.Bytes("fill") ?? "");
        foreach (Module import in Imports)
        {
            Fill |= import.Fill;
        }

        foreach (Declaration declaration in _declared.Values)
        {
            Find(declaration.Name);
        }
    }

    /// <summary>The <see cref="TypeSymbol"/> or <see cref="EnumSymbol"/> that a name stands for; null after a mistake.</summary>
    public object? Find(Token name, IEnumerable<string>? otherNames = null)
    {
        List<Module> owners = _declared.ContainsKey(name.Text)
            ? [this]
            : Imports.FindAll(import => import._declared.ContainsKey(name.Text));
        if (owners.Count == 0)
        {
            Reporter.ReportUnknown(name.Span, "type", name.Text, VisibleNames.Concat(otherNames ?? []));
            return null;
        }

        if (owners.Count > 1)
        {
            Reporter.Report(
                DiagnosticKinds.Duplicate,
                name.Span,
                $"'{name.Text}' is declared by both {owners[0].Files[0].Source.Name} and {owners[1].Files[0].Source.Name}."
            );
        }

        object? symbol = owners[0].Bind(name);
        if (symbol is null)
        {
            Reporter.Inherit();
        }

        return symbol;
    }

    public TypeSymbol? FindMessage(Token name)
    {
        object? symbol = Find(name);
        if (symbol is EnumSymbol)
        {
            Reporter.Report(DiagnosticKinds.BadValue, name.Span, $"'{name.Text}' is an enum, and a message or frame is needed here.");
        }

        return symbol as TypeSymbol;
    }

    /// <summary>Binds a type that a command declares in place.</summary>
    public TypeSymbol? AddType(TypeDeclaration declaration)
    {
        Declare(declaration);
        return Find(declaration.Name) as TypeSymbol;
    }

    private void CarryOption(string name)
    {
        if (Options[name] is { } expression && Values.String(expression) is { } value)
        {
            _backEndOptions.Add(new BackEndOption(name, value, expression.Span));
        }
    }

    /// <summary>No constant can lead to another, so none can lead back to itself.</summary>
    private void Declare(ConstDeclaration constant)
    {
        if (constant.Name.IsBytes)
        {
            Reporter.Report(
                DiagnosticKinds.Duplicate,
                constant.Name.Span,
                $"'{constant.Name.Text}' is already a control character, and cannot name a constant."
            );
        }
        else if (constant.Value is not NameExpression name || ControlNames.CodeOf(name.Name) is not null)
        {
            _constants[constant.Name.Text] = constant.Value;
        }
    }

    private void Declare(Declaration declaration)
    {
        Token name = declaration.Name;
        if (name.IsBytes || CodecBinder.IsBuiltIn(name.Text) || ItemParser.Keywords.Contains(name.Text))
        {
            Reporter.Report(
                DiagnosticKinds.Duplicate,
                name.Span,
                $"'{name.Text}' already means something in the language, and cannot name a type."
            );
        }

        _typeNames.Declare(name, declaration is EnumDeclaration ? NameKind.Enum : NameKind.Message);
        if (!_declared.ContainsKey(name.Text))
        {
            _declared.Add(name.Text, declaration);
        }
    }

    private object? Bind(Token name)
    {
        if (_bound.TryGetValue(name.Text, out object? symbol))
        {
            return symbol;
        }

        if (_binding.IndexOf(name.Text) is >= 0 and var start)
        {
            Reporter.Report(
                DiagnosticKinds.Cycle,
                name.Span,
                $"'{name.Text}' contains itself: {string.Join(" -> ", _binding.Skip(start))} -> {name.Text}."
            );
            return null;
        }

        if (_binding.Count >= Limits.TypeDepth)
        {
            Reporter.Report(DiagnosticKinds.Limit, name.Span, $"Types nest at most {Limits.TypeDepth} deep.");
            return null;
        }

        Declaration declaration = _declared[name.Text];
        _binding.Add(name.Text);
        symbol = declaration is EnumDeclaration members
            ? new EnumBinder(this, members).Bind()
            : new TypeBinder(this, (TypeDeclaration)declaration).Bind();
        _binding.RemoveAt(_binding.Count - 1);
        if (symbol is TypeSymbol type)
        {
            Types.Add(Symbols.Add(type));
        }
        else if (symbol is EnumSymbol enumeration)
        {
            Enums.Add(Symbols.Add(enumeration));
        }

        return _bound[name.Text] = symbol;
    }
}
