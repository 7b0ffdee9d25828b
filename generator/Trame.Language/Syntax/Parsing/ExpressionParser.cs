using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Parses expressions, options and types. In a scenario, strings may have <c>{holes}</c>.</summary>
internal sealed class ExpressionParser(TokenStream tokens, bool hasHoles = false)
{
    private readonly TreeBuilder _tree = tokens.Tree;

    /// <summary>A bracket that holds "name =" starts options, not an index.</summary>
    private bool AtIndex => tokens.At("[") && !tokens.At("=", 2);

    private bool AtMessageFields => tokens.At("{") && (tokens.At(":", 2) || AtNoFields);

    /// <summary>In a scenario, empty braces after a name are the block of an <c>if</c> or a <c>for</c>, unless they end the step.</summary>
    private bool AtNoFields => tokens.At("}", 1) && (!hasHoles || tokens.At(";", 2));

    public Expression Parse()
    {
        int start = _tree.Position;
        int depth = tokens.Depth;
        tokens.Descend();
        Expression expression = Conditional();
        if (tokens.At("|"))
        {
            expression = Alternatives(start, expression, () => Alternative(depth + 1));
        }

        // Operators after a bracket deepen all that is inside it, which the parser has already left.
        tokens.Depth = depth + expression.Height - 1;
        tokens.Descend();
        tokens.Depth = depth;
        return expression;
    }

    /// <summary>A word or symbol, and then an expression.</summary>
    public Expression ParseAfter(string word)
    {
        tokens.Expect(word);
        return Parse();
    }

    /// <summary>Bytes alone: <c>STX "P" 0x03</c>, or several spellings between bars.</summary>
    public Expression ParseBytes()
    {
        int start = _tree.Position;
        Expression first = Bytes();
        return tokens.At("|") ? Alternatives(start, first, Bytes) : first;
    }

    public NameExpression ParseName()
    {
        int start = _tree.Position;
        Token name = tokens.ExpectName("a name");
        return _tree.Finish(start, new NameExpression(name.Span, name.Text));
    }

    /// <summary>A name, a word or symbol, and an expression.</summary>
    public NamedValue ParseNamed(string between)
    {
        int start = _tree.Position;
        Token name = tokens.ExpectName("a name");
        return _tree.Finish(start, new NamedValue(name, ParseAfter(between)));
    }

    public IReadOnlyList<NamedValue> ParseOptions()
    {
        if (!tokens.Take("["))
        {
            return [];
        }

        return tokens.List("]", () => ParseNamed("="));
    }

    public TypeSyntax ParseType()
    {
        int start = _tree.Position;
        Token name = tokens.ExpectName("a type");
        if (!tokens.Take("("))
        {
            return _tree.Finish(start, new TypeSyntax(name, Arguments: [], Named: []));
        }

        List<SyntaxNode> arguments = tokens.List<SyntaxNode>(")", () => tokens.At("=", 1) ? ParseNamed("=") : Parse());
        return _tree.Finish(start, new TypeSyntax(name, [.. arguments.OfType<Expression>()], [.. arguments.OfType<NamedValue>()]));
    }

    /// <summary>Parses what follows a message's type. The caller, who read that, finishes the node.</summary>
    public MessageExpression ParseMessageAfter(Token type)
    {
        tokens.Expect("{");
        List<NamedValue> fields = tokens.List("}", () => ParseNamed(":"));
        return new MessageExpression(Since(type), type, fields);
    }

    private static OperatorExpression Operator(Operation operation, params Expression[] operands) =>
        new(operands[0].Span.To(operands[operands.Length - 1].Span), operation, operands);

    private SourceSpan Since(Token first) => first.Span.To(tokens.Previous.Span);

    private AlternativesExpression Alternatives(int start, Expression first, Func<Expression> parse)
    {
        List<Expression> choices = [first];
        while (tokens.Take("|"))
        {
            choices.Add(parse());
        }

        return _tree.Finish(start, new AlternativesExpression(first.Span.To(tokens.Previous.Span), choices));
    }

    /// <summary>Alternatives stand side by side, so the operators of one do not deepen the next.</summary>
    private Expression Alternative(int depth)
    {
        tokens.Depth = depth;
        return Binary(lowestPrecedence: 0);
    }

    private Expression Conditional()
    {
        int start = _tree.Position;
        Expression condition = Binary(lowestPrecedence: 0);
        if (!tokens.At("?"))
        {
            return condition;
        }

        return _tree.Finish(start, Operator(Operation.Choose, condition, ParseAfter("?"), ParseAfter(":")));
    }

    private Expression Binary(int lowestPrecedence)
    {
        int start = _tree.Position;
        Expression left = Unary();
        while (InfixFrom(lowestPrecedence) is { } infix)
        {
            // Each operator makes the tree one deeper, though the parser does not recurse for it.
            tokens.Descend();
            tokens.Next();
            Expression right = Binary(infix.Precedence + 1);
            left = _tree.Finish(start, Operator(infix.Operation, left, right));
        }

        return left;
    }

    /// <summary>The operator that is next, if it binds tightly enough.</summary>
    private OperationInfo? InfixFrom(int lowestPrecedence)
    {
        OperationInfo? infix = tokens.Current.Kind == TokenKind.Symbol ? OperationTable.Infix(tokens.Current.Text) : null;
        return infix?.Precedence >= lowestPrecedence ? infix : null;
    }

    private Expression Unary()
    {
        if (!tokens.At("-") && !tokens.At("!"))
        {
            return Postfix();
        }

        int start = _tree.Position;
        Token symbol = tokens.Next();
        Operation operation = symbol.Text == "-" ? Operation.Negate : Operation.Not;
        tokens.Descend();
        Expression operand = Unary();
        return _tree.Finish(start, new OperatorExpression(Since(symbol), operation, [operand]));
    }

    private Expression Postfix()
    {
        int start = _tree.Position;
        Expression target = Primary();
        while (tokens.At(".") || AtIndex)
        {
            tokens.Descend();
            Expression longer = tokens.Take(".") ? new MemberExpression(target, tokens.ExpectName("a field's name")) : Index(target);
            target = _tree.Finish(start, longer);
        }

        return target;
    }

    private OperatorExpression Index(Expression target)
    {
        Expression index = ParseAfter("[");
        tokens.Expect("]");
        return new OperatorExpression(target.Span.To(tokens.Previous.Span), Operation.Index, [target, index]);
    }

    private Expression Primary()
    {
        Token first = tokens.Current;
        if (first.IsBytes)
        {
            return Bytes();
        }

        int start = _tree.Position;
        Expression primary = first.Kind switch
        {
            TokenKind.Number => new NumberExpression(tokens.Next()),
            TokenKind.Duration => new DurationExpression(tokens.Next().Span, first.Value),
            TokenKind.Name => NameOrMore(tokens.Next()),
            _ when tokens.At("(") => Parenthesized(tokens.Next()),
            _ when tokens.At("[") => List(tokens.Next()),
            _ => throw tokens.Fail("a value"),
        };
        return _tree.Finish(start, primary);
    }

    private Expression NameOrMore(Token name)
    {
        if (tokens.Take("("))
        {
            List<Expression> arguments = tokens.List(")", Parse);
            return new CallExpression(Since(name), name, arguments);
        }

        return AtMessageFields ? ParseMessageAfter(name) : new NameExpression(name.Span, name.Text);
    }

    private Expression Parenthesized(Token open)
    {
        Expression inner = Parse();
        _tree.Reopen(inner);
        tokens.Expect(")");

        // The text of a requirement is quoted from its span, and must not lose a bracket.
        return inner is OperatorExpression ? inner with { Span = Since(open) } : inner;
    }

    private ListExpression List(Token open)
    {
        List<Expression> elements = tokens.List("]", Parse);
        return new ListExpression(Since(open), elements);
    }

    private Expression Bytes()
    {
        Token first = tokens.Current;
        if (!first.IsBytes)
        {
            throw tokens.Fail("bytes such as STX, \"text\" or 0x02", ControlNames.All);
        }

        int start = _tree.Position;
        var parts = new List<Expression>();
        while (tokens.Current.IsBytes)
        {
            parts.Add(BytesPart());
        }

        return parts.Count == 1 ? parts[0] : _tree.Finish(start, new JoinExpression(Since(first), parts));
    }

    private Expression BytesPart()
    {
        if (hasHoles && HoleParser.HasBraces(tokens.Current))
        {
            return new HoleParser(tokens).Parse();
        }

        int start = _tree.Position;
        Token token = tokens.Next();
        Expression part = token.Kind switch
        {
            TokenKind.Number => new NumberExpression(token),
            TokenKind.Name => new NameExpression(token.Span, token.Text),
            _ => new StringExpression(token.Span, token.Text, CharactersOf(token)),
        };
        return _tree.Finish(start, part);
    }

    private static string CharactersOf(Token text)
    {
        SourceSpan span = text.Span;
        bool isTypographic = span.Length > "''".Length && span.Written != span.Text;
        return isTypographic ? Escapes.ResolveAsWritten(SourceSpan.Between(span.File, span.Start + 1, span.End - 1)) : text.Text;
    }
}
