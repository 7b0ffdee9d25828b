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
        Token first = tokens.Current;
        if (first.Kind == TokenKind.Name && Keywords.Contains(first.Text))
        {
            return ParseAfter(tokens.Next());
        }

        if (first.Kind == TokenKind.Name && tokens.At("(", 1))
        {
            return Ended(new CallStep(first, _expressions.Parse()));
        }

        throw tokens.Fail("a step such as ask, send, expect or check", Keywords);
    }

    private StepSyntax ParseAfter(Token keyword) =>
        keyword.Text switch
        {
            "match" => Match(keyword),
            "if" => If(keyword),
            "for" => new ForStep(keyword, tokens.ExpectName("a name"), After("in"), ParseBlock()),
            "restore" => new RestoreStep(keyword, _expressions.Parse(), ParseBlock()),
            _ => Ended(WithoutBlock(keyword)),
        };

    private StepSyntax WithoutBlock(Token keyword) =>
        keyword.Text switch
        {
            "let" => new LetStep(keyword, tokens.ExpectName("a name"), After("=")),
            "use" => new UseStep(keyword, tokens.ExpectName("a name"), After("=")),
            "send" => new SendStep(keyword, _expressions.Parse()),
            "ask" => new AskStep(keyword, _expressions.Parse()),
            "expect" => new ExpectStep(keyword, Patterns()),
            "check" => new CheckStep(keyword, _expressions.Parse(), After(",")),
            "observe" => new ObserveStep(keyword, _expressions.Parse(), After(",")),
            "break" => new BreakStep(keyword),
            "return" => new ReturnStep(keyword, tokens.At(";") ? null : _expressions.Parse()),
            "wait" => new WaitStep(keyword, _expressions.Parse()),
            "note" => new NoteStep(keyword, _expressions.Parse()),
            "changed" => new ChangedStep(keyword, _expressions.Parse()),
            "skip" => new SkipStep(keyword, _expressions.Parse()),
            "inconclusive" => new InconclusiveStep(keyword, _expressions.Parse()),
            _ => new FailStep(keyword, _expressions.Parse()),
        };

    private Expression After(string word)
    {
        tokens.Expect(word);
        return _expressions.Parse();
    }

    private StepSyntax Ended(StepSyntax step)
    {
        step = step with { Options = _expressions.ParseOptions() };
        tokens.ExpectSemicolon();
        return step;
    }

    private MatchStep Match(Token keyword)
    {
        List<NamedValue> options = _expressions.ParseOptions();
        var arms = new List<ArmSyntax>();
        tokens.Block(() => arms.Add(Arm()));
        return new MatchStep(keyword, arms) { Options = options };
    }

    private IfStep If(Token keyword)
    {
        Expression condition = _expressions.Parse();
        List<StepSyntax> then = ParseBlock();
        if (!tokens.Take("else"))
        {
            return new IfStep(keyword, condition, then, Else: null);
        }

        tokens.Descend();
        return new IfStep(keyword, condition, then, tokens.At("if") ? [Parse()] : ParseBlock());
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
