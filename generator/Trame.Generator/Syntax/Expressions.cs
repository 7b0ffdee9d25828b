namespace Trame.Generator.Syntax;

internal abstract record Expression(Place Place);

internal sealed record NumberExpression(Token Token) : Expression(Token.Place);

internal sealed record DurationExpression(Place Place, decimal Milliseconds) : Expression(Place);

internal sealed record StringExpression(Place Place, string Value) : Expression(Place);

internal sealed record NameExpression(Place Place, string Name) : Expression(Place);

/// <summary>Bytes written side by side, or the pieces of a string with <c>{holes}</c>.</summary>
internal sealed record JoinExpression(Place Place, List<Expression> Parts) : Expression(Place);

/// <summary>A <c>{hole}</c> in a scenario's string.</summary>
internal sealed record HoleExpression(Expression Inner) : Expression(Inner.Place);

internal sealed record AlternativesExpression(Place Place, List<Expression> Choices) : Expression(Place);

internal sealed record ListExpression(Place Place, List<Expression> Elements) : Expression(Place);

/// <summary>A prefix or infix operator, <c>?:</c>, <c>..</c> or <c>[]</c>.</summary>
internal sealed record OperatorExpression(Place Place, string Operator, List<Expression> Operands) : Expression(Place);

internal sealed record MemberExpression(Expression Target, Token Member) : Expression(Target.Place.To(Member.Place));

internal sealed record CallExpression(Place Place, Token Name, List<Expression> Arguments) : Expression(Place);

internal sealed record MessageExpression(Place Place, Token Type, List<NamedValue> Fields) : Expression(Place);

/// <summary>An option, a named argument, or a field of a message literal.</summary>
internal sealed record NamedValue(Token Name, Expression Value);
