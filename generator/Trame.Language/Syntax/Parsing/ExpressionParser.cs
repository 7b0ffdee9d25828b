using Trame.Language.Diagnostics;
using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Parses expressions, options and types. In a scenario, strings may have <c>{holes}</c>.</summary>
internal sealed class ExpressionParser(TokenStream tokens, bool hasHoles = false)
{
    public Expression Parse()
    {
        int depth = tokens.Depth;
        tokens.Descend();
        Expression expression = Binary(0);
        if (tokens.Take("?"))
        {
            Expression chosen = Parse();
            tokens.Expect(":");
            expression = Operator(Operation.Choose, expression, chosen, Parse());
        }

        expression = Alternatives(expression, () =>
        {
            tokens.Depth = depth + 1;
            return Binary(0);
        });

        // Operators after a bracket deepen all that is inside it, which the parser has already left.
        tokens.Depth = depth + expression.Height - 1;
        tokens.Descend();
        tokens.Depth = depth;
        return expression;
    }

    /// <summary>Bytes alone: <c>STX "P" 0x03</c>, or several spellings between bars.</summary>
    public Expression ParseBytes() => Alternatives(Bytes(), Bytes);

    public List<NamedValue> ParseOptions() => tokens.Take("[") ? tokens.List("]", () => Named("=")) : [];

    public TypeSyntax ParseType()
    {
        var type = new TypeSyntax(tokens.ExpectName("a type"), [], []);
        if (tokens.Take("("))
        {
            foreach (object argument in tokens.List<object>(")", () => tokens.At("=", 1) ? Named("=") : Parse()))
            {
                if (argument is NamedValue named)
                {
                    type.Named.Add(named);
                }
                else
                {
                    type.Arguments.Add((Expression)argument);
                }
            }
        }

        return type;
    }

    public MessageExpression ParseMessage(Token type)
    {
        tokens.Expect("{");
        List<NamedValue> fields = tokens.List("}", () => Named(":"));
        return new(Since(type), type, fields);
    }

    public NamedValue Named(string symbol)
    {
        Token name = tokens.ExpectName("a name");
        tokens.Expect(symbol);
        return new(name, Parse());
    }

    private static OperatorExpression Operator(Operation symbol, params Expression[] operands) =>
        new(operands[0].Span.To(operands[operands.Length - 1].Span), symbol, [.. operands]);

    private SourceSpan Since(Token first) => first.Span.To(tokens.Previous.Span);

    private Expression Alternatives(Expression first, Func<Expression> parse)
    {
        List<Expression> choices = [first];
        while (tokens.Take("|"))
        {
            choices.Add(parse());
        }

        return choices.Count == 1 ? first : new AlternativesExpression(first.Span.To(tokens.Previous.Span), choices);
    }

    private Expression Binary(int lowest)
    {
        Expression left = Unary();
        while (CurrentInfix() is { } infix && infix.Precedence >= lowest)
        {
            // Each operator makes the tree one deeper, though the parser does not recurse for it.
            tokens.Descend();
            tokens.Next();
            left = Operator(infix.Operation, left, Binary(infix.Precedence + 1));
        }

        return left;
    }

    private OperationInfo? CurrentInfix() => tokens.Current.Kind == TokenKind.Symbol ? OperationTable.Infix(tokens.Current.Text) : null;

    private Expression Unary()
    {
        if (!tokens.At("-") && !tokens.At("!"))
        {
            return Postfix(Primary());
        }

        Token symbol = tokens.Next();
        tokens.Descend();
        Expression operand = Unary();
        return new OperatorExpression(Since(symbol), symbol.Text == "-" ? Operation.Negate : Operation.Not, [operand]);
    }

    private Expression Postfix(Expression target)
    {
        // A bracket that holds "name =" starts options, not an index.
        while (tokens.At(".") || (tokens.At("[") && !tokens.At("=", 2)))
        {
            tokens.Descend();
            if (tokens.Next().Text == ".")
            {
                target = new MemberExpression(target, tokens.ExpectName("a field's name"));
            }
            else
            {
                target = Operator(Operation.Index, target, Parse());
                tokens.Expect("]");
            }
        }

        return target;
    }

    private Expression Primary()
    {
        Token first = tokens.Current;
        if (first.IsBytes)
        {
            return Bytes();
        }

        if (first.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.Duration) && !tokens.At("(") && !tokens.At("["))
        {
            throw tokens.Fail("a value");
        }

        tokens.Next();
        switch (first.Kind)
        {
            case TokenKind.Number:
                return new NumberExpression(first);
            case TokenKind.Duration:
                return new DurationExpression(first.Span, first.Value);
            case TokenKind.Symbol when first.Text == "(":
                Expression inner = Parse();
                tokens.Expect(")");
                return inner is OperatorExpression ? inner with { Span = Since(first) } : inner;
            case TokenKind.Symbol:
                List<Expression> elements = tokens.List("]", Parse);
                return new ListExpression(Since(first), elements);
            case TokenKind.Name when tokens.Take("("):
                List<Expression> arguments = tokens.List(")", Parse);
                return new CallExpression(Since(first), first, arguments);
            case TokenKind.Name when tokens.At("{") && (tokens.At(":", 2) || (!hasHoles && tokens.At("}", 1))):
                return ParseMessage(first);
            default:
                return new NameExpression(first.Span, first.Text);
        }
    }

    private Expression Bytes()
    {
        Token first = tokens.Current.IsBytes ? tokens.Current : throw tokens.Fail("bytes such as STX, \"text\" or 0x02", ControlNames.All);
        var parts = new List<Expression>();
        do
        {
            Token token = tokens.Next();
            parts.Add(
                token.Kind switch
                {
                    TokenKind.Number => new NumberExpression(token),
                    TokenKind.Name => new NameExpression(token.Span, token.Text),
                    _ => hasHoles && token.Text.IndexOfAny(['{', '}']) >= 0
                        ? Holes(token.Span)
                        : new StringExpression(token.Span, token.Text),
                }
            );
        } while (tokens.Current.IsBytes);

        return parts.Count == 1 ? parts[0] : new JoinExpression(Since(first), parts);
    }

    private JoinExpression Holes(SourceSpan quoted)
    {
        string text = quoted.File.Text;
        int end = quoted.Start + quoted.Length - 1;
        var parts = new List<Expression>();
        for (int at = quoted.Start + 1; at < end; )
        {
            int brace = text.IndexOfAny(['{', '}'], at, end - at);
            bool isDoubled = brace >= 0 && text[brace + 1] == text[brace];
            var plain = new SourceSpan(
                quoted.File,
                at,
                (
                    brace < 0 ? end
                    : isDoubled ? brace + 1
                    : brace
                ) - at
            );
            parts.Add(new StringExpression(plain, Escapes.Resolve(plain, new Reporter())));
            at =
                brace < 0 ? end
                : isDoubled ? brace + 2
                : Hole(new(quoted.File, brace, end - brace), parts);
        }

        return new(quoted, parts);
    }

    private int Hole(SourceSpan rest, List<Expression> parts)
    {
        int close = rest.File.Text.IndexOf('}', rest.Start, rest.Length);
        if (close <= rest.Start)
        {
            tokens.Reporter.Report(
                DiagnosticKinds.Syntax,
                rest with
                {
                    Length = 1,
                },
                "This brace has no partner. Write a brace that is text twice."
            );
            throw new ParseAbortException();
        }

        var inside = new TokenStream(
            new Lexer(new(rest.File, rest.Start + 1, close - rest.Start - 1), tokens.Reporter).Run(),
            tokens.Reporter,
            tokens.Depth
        );
        parts.Add(new HoleExpression(new ExpressionParser(inside).Parse()));
        inside.Expect(TokenKind.End, "'}'");
        return close + 1;
    }
}
