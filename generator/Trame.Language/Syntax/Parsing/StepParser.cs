namespace Trame.Language.Syntax;

/// <summary>Parses the steps of scenarios and routines.</summary>
internal sealed class StepParser(TokenStream tokens)
{
    private static readonly string[] Keywords =
        "let use send ask expect match check if for break return wait note changed skip inconclusive fail restore observe".Split(' ');

    /// <summary>Specs had routines of these names before they were steps, so a bracket after one makes a call.</summary>
    private static readonly string[] LaterKeywords = ["operate", "baud", "set", "reply", "later"];

    private readonly TreeBuilder _tree = tokens.Tree;
    private readonly ExpressionParser _expressions = new(tokens, hasHoles: true);

    public IReadOnlyList<StepSyntax> ParseBlock()
    {
        var steps = new List<StepSyntax>();
        tokens.Block(() => steps.Add(Parse()));
        return steps;
    }

    private StepSyntax Parse() => _tree.Node(Step);

    private StepSyntax Step()
    {
        if (tokens.AtOneOf(Keywords) || (tokens.AtOneOf(LaterKeywords) && !tokens.At("(", 1)))
        {
            return ParseAfter(tokens.Next());
        }

        if (tokens.AtName && tokens.At("(", 1))
        {
            return Ended(new CallStep(tokens.Current, _expressions.Parse()));
        }

        throw tokens.Fail("a step such as ask, send, expect or check", [.. Keywords, .. LaterKeywords]);
    }

    private StepSyntax ParseAfter(Token keyword) =>
        keyword.Text switch
        {
            "match" => Match(keyword),
            "if" => If(keyword),
            "for" => new ForStep(keyword, tokens.ExpectName("a name"), _expressions.ParseAfter("in"), ParseBlock()),
            "restore" => new RestoreStep(keyword, _expressions.Parse(), ParseBlock()),
            "later" => new LaterStep(keyword, _expressions.Parse(), ParseBlock()),
            _ => Ended(WithoutBlock(keyword)),
        };

    private StepSyntax WithoutBlock(Token keyword) =>
        keyword.Text switch
        {
            "let" => new LetStep(keyword, tokens.ExpectName("a name"), _expressions.ParseAfter("=")),
            "use" => new UseStep(keyword, tokens.ExpectName("a name"), _expressions.ParseAfter("=")),
            "send" => new SendStep(keyword, _expressions.Parse()),
            "ask" => new AskStep(keyword, _expressions.Parse()),
            "expect" => new ExpectStep(keyword, _tree.Node(Patterns)),
            "check" => new CheckStep(keyword, _expressions.Parse(), _expressions.ParseAfter(",")),
            "observe" => new ObserveStep(keyword, _expressions.Parse(), _expressions.ParseAfter(",")),
            "operate" => new OperateStep(keyword, _expressions.Parse(), tokens.Take(",") ? _expressions.Parse() : null),
            "baud" => new BaudStep(keyword, _expressions.Parse()),
            "set" => Set(keyword),
            "reply" => new ReplyStep(keyword, _expressions.Parse()),
            "break" => new BreakStep(keyword),
            "return" => new ReturnStep(keyword, tokens.At(";") ? null : _expressions.Parse()),
            "wait" => new WaitStep(keyword, _expressions.Parse()),
            "note" => new NoteStep(keyword, _expressions.Parse()),
            "changed" => new ChangedStep(keyword, _expressions.Parse()),
            "skip" => new SkipStep(keyword, _expressions.Parse()),
            "inconclusive" => new InconclusiveStep(keyword, _expressions.Parse()),
            _ => new FailStep(keyword, _expressions.Parse()),
        };

    /// <summary>Reads the options and the semicolon that end a step without a block.</summary>
    private StepSyntax Ended(StepSyntax step)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        tokens.ExpectSemicolon();
        return step with { Options = options };
    }

    private SetStep Set(Token keyword)
    {
        Token state = tokens.ExpectName("the name of a state");
        Expression? place = null;
        if (tokens.Take("["))
        {
            place = _expressions.Parse();
            tokens.Expect("]");
        }

        return new SetStep(keyword, state, place, _expressions.ParseAfter("="));
    }

    private MatchStep Match(Token keyword)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        var arms = new List<ArmSyntax>();
        tokens.Block(() => arms.Add(_tree.Node(Arm)));
        return new MatchStep(keyword, arms) { Options = options };
    }

    private IfStep If(Token keyword)
    {
        Expression condition = _expressions.Parse();
        IReadOnlyList<StepSyntax> then = ParseBlock();
        if (!tokens.Take("else"))
        {
            return new IfStep(keyword, condition, then, Else: null);
        }

        // Each "else if" nests in the one before.
        tokens.Descend();
        return new IfStep(keyword, condition, then, tokens.At("if") ? [Parse()] : ParseBlock());
    }

    private ArmSyntax Patterns()
    {
        List<Expression> patterns = [Pattern()];
        while (tokens.Take("or"))
        {
            patterns.Add(Pattern());
        }

        Token? name = tokens.Take("as") ? tokens.ExpectName("a variable's name") : null;
        return new ArmSyntax(patterns, name, Steps: []);
    }

    private Expression Pattern()
    {
        // Alone, the word is a variable's name.
        bool isEvent = tokens.At("event") && tokens.Peek(1) is { Kind: TokenKind.Name, Text: not ("or" or "as") };
        if (!isEvent)
        {
            return _expressions.Parse();
        }

        int start = _tree.Position;
        Token keyword = tokens.Next();
        Expression message = _expressions.Parse();
        return _tree.Finish(start, new EventExpression(keyword.Span.To(message.Span), message));
    }

    private ArmSyntax Arm()
    {
        ArmSyntax arm = Patterns();
        tokens.Expect("=>");
        return arm with { Steps = tokens.At("{") ? ParseBlock() : [Parse()] };
    }
}
