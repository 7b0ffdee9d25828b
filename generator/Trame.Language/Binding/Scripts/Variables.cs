using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Scripts;

/// <summary>
/// The variables at one point of a scenario or routine. A variable is known from its first <c>let</c> to the end of the text,
/// and its type is whatever the ways to this point can have given it.
/// </summary>
internal sealed class Variables
{
    private readonly Dictionary<string, Token> _declarations;
    private readonly Dictionary<string, ExpressionType> _types;

    public Variables()
        : this([], []) { }

    private Variables(Dictionary<string, Token> declarations, Dictionary<string, ExpressionType> types)
    {
        _declarations = declarations;
        _types = types;
    }

    public int Count => _types.Count;

    public IEnumerable<string> Names => _declarations.Keys;

    public Token? DeclarationOf(string name) => _declarations.TryGetValue(name, out Token? declaration) ? declaration : null;

    /// <summary>A variable that nothing has set on the way here is none.</summary>
    public ExpressionType TypeOf(string name) => _types.TryGetValue(name, out ExpressionType? type) ? type : ExpressionType.Absent;

    public void Assign(Token name, ExpressionType type)
    {
        if (!_declarations.ContainsKey(name.Text))
        {
            _declarations.Add(name.Text, name);
        }

        _types[name.Text] = type;
    }

    /// <summary>For one of several ways on from here. The names that it declares are known to the others too.</summary>
    public Variables Branch() => new(_declarations, new Dictionary<string, ExpressionType>(_types));

    /// <summary>For a trial, which must leave no trace.</summary>
    public Variables Copy() => new(new Dictionary<string, Token>(_declarations), new Dictionary<string, ExpressionType>(_types));

    /// <summary>Takes in another way to this point.</summary>
    /// <returns>Whether a type grew.</returns>
    public bool Merge(Variables other)
    {
        bool hasGrown = false;
        foreach (string name in _types.Keys.Union(other._types.Keys).ToList())
        {
            ExpressionType before = TypeOf(name);
            ExpressionType after = before.Or(other.TypeOf(name));
            hasGrown |= after != before;
            _types[name] = after;
        }

        return hasGrown;
    }

    public void ForgetTypes()
    {
        foreach (string name in _types.Keys.ToList())
        {
            _types[name] = ExpressionType.Unknown;
        }
    }
}
