namespace Trame.Generator.Syntax;

internal abstract record Expression(Place Place)
{
    /// <summary>How deep its tree is, and so how deep whatever walks it must recurse.</summary>
    public virtual int Height => 1;

    protected static int Above(IEnumerable<Expression> parts) => 1 + parts.Select(part => part.Height).DefaultIfEmpty().Max();
}

internal sealed record NumberExpression(Token Token) : Expression(Token.Place);

internal sealed record DurationExpression(Place Place, decimal Milliseconds) : Expression(Place);

internal sealed record StringExpression(Place Place, string Value) : Expression(Place);

internal sealed record NameExpression(Place Place, string Name) : Expression(Place);

/// <summary>Bytes written side by side, or the pieces of a string with <c>{holes}</c>.</summary>
internal sealed record JoinExpression(Place Place, List<Expression> Parts) : Expression(Place)
{
    public override int Height { get; } = Above(Parts);
}

/// <summary>A <c>{hole}</c> in a scenario's string.</summary>
internal sealed record HoleExpression(Expression Inner) : Expression(Inner.Place)
{
    public override int Height { get; } = Above([Inner]);
}

internal sealed record AlternativesExpression(Place Place, List<Expression> Choices) : Expression(Place)
{
    public override int Height { get; } = Above(Choices);
}

internal sealed record ListExpression(Place Place, List<Expression> Elements) : Expression(Place)
{
    public override int Height { get; } = Above(Elements);
}

/// <summary>A prefix or infix operator, <c>?:</c>, <c>..</c> or <c>[]</c>.</summary>
internal sealed record OperatorExpression(Place Place, string Operator, List<Expression> Operands) : Expression(Place)
{
    public override int Height { get; } = Above(Operands);
}

internal sealed record MemberExpression(Expression Target, Token Member) : Expression(Target.Place.To(Member.Place))
{
    public override int Height { get; } = Above([Target]);
}

internal sealed record CallExpression(Place Place, Token Name, List<Expression> Arguments) : Expression(Place)
{
    public override int Height { get; } = Above(Arguments);
}

internal sealed record MessageExpression(Place Place, Token Type, List<NamedValue> Fields) : Expression(Place)
{
    public override int Height { get; } = Above(Fields.Select(named => named.Value));
}

/// <summary>An option, a named argument, or a field of a message literal.</summary>
internal sealed record NamedValue(Token Name, Expression Value);
