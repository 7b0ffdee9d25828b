namespace Trame.Language.Syntax;

/// <summary>Parses the steps of scenarios and routines.</summary>
internal sealed class StepParser(TokenStream tokens)
{
    private static readonly string[] Keywords =
        "let use send ask expect match check if for break return wait note changed skip inconclusive fail restore observe".Split(' ');

    private readonly ExpressionParser _expressions = new(tokens, hasHoles: true);

    public List<StepSyntax> ParseBlock()
    {
        var steps = new List<StepSyntax>();
        tokens.Block(() => steps.Add(Parse()));
        return steps;
    }

    private StepSyntax Parse()
    {
        if (tokens.Current.Kind != TokenKind.Name || !Keywords.Contains(tokens.Current.Text))
        {
            return tokens.Current.Kind == TokenKind.Name && tokens.At("(", 1)
                ? Ended(new(tokens.Current with { Text = "call" }) { Operands = [_expressions.Parse()] })
                : throw tokens.Fail("a step such as ask, send, expect or check", Keywords);
        }

        var step = new StepSyntax(tokens.Next());
        switch (step.Keyword.Text)
        {
            case "let" or "use":
                NamedValue assignment = _expressions.Named("=");
                return Ended(step with { Name = assignment.Name, Operands = [assignment.Value] });
            case "expect":
                return Ended(step with { Arms = [Patterns()] });
            case "match":
                step = step with { Options = _expressions.ParseOptions() };
                tokens.Block(() => step.Arms.Add(Arm()));
                return step;
            case "if":
                return If(step);
            case "for":
                NamedValue loop = _expressions.Named("in");
                return step with { Name = loop.Name, Operands = [loop.Value], Blocks = [ParseBlock()] };
            case "restore":
                return step with { Operands = [_expressions.Parse()], Blocks = [ParseBlock()] };
            case "check" or "observe":
                Expression first = _expressions.Parse();
                tokens.Expect(",");
                return Ended(step with { Operands = [first, _expressions.Parse()] });
            case "break":
            case "return" when tokens.At(";"):
                return Ended(step);
            default:
                return Ended(step with { Operands = [_expressions.Parse()] });
        }
    }

    private StepSyntax Ended(StepSyntax step)
    {
        step = step with { Options = _expressions.ParseOptions() };
        tokens.ExpectSemicolon();
        return step;
    }

    private StepSyntax If(StepSyntax step)
    {
        step = step with { Operands = [_expressions.Parse()], Blocks = [ParseBlock()] };
        if (tokens.Take("else"))
        {
            tokens.Descend();
            step.Blocks.Add(tokens.At("if") ? [Parse()] : ParseBlock());
        }

        return step;
    }

    private ArmSyntax Patterns()
    {
        List<Expression> patterns = [_expressions.Parse()];
        while (tokens.Take("or"))
        {
            patterns.Add(_expressions.Parse());
        }

        return new(patterns, tokens.Take("as") ? tokens.ExpectName("a variable's name") : null, []);
    }

    private ArmSyntax Arm()
    {
        ArmSyntax arm = Patterns();
        tokens.Expect("=>");
        return arm with { Steps = tokens.At("{") ? ParseBlock() : [Parse()] };
    }
}
