using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Language.Syntax;

/// <summary>Parses declarations.</summary>
internal sealed class DeclarationParser(TokenStream tokens)
{
    public static readonly string[] Keywords =
        "frame message words enum example command scenario routine setting const role right clause untested delivery state on every".Split(
            ' '
        );

    private static readonly string[] ClaimKeywords = ["wire", "accepts", "rejects"];
    private static readonly string[] RightKeywords = ["read", "write", "let", "setting"];

    private readonly TreeBuilder _tree = tokens.Tree;
    private readonly ExpressionParser _expressions = new(tokens);
    private readonly ExpressionParser _scenarioExpressions = new(tokens, hasHoles: true);
    private readonly ItemParser _items = new(tokens);
    private readonly StepParser _steps = new(tokens);

    /// <summary>Parses what follows a keyword. The caller, who read that, finishes the node.</summary>
    public Declaration ParseAfter(Token keyword)
    {
        Declaration declaration = keyword.Text switch
        {
            "frame" => Type(Name(), Layout.Frame),
            "message" => Type(Name(), Layout.Message),
            "words" => Type(Name(), Layout.Words),
            "enum" => Enum(Name()),
            "example" => Example(Name()),
            "command" => Command(Name()),
            "scenario" => Scenario(Name()),
            "routine" => Routine(Name()),
            "setting" => Setting(),
            "const" => Ended(new ConstDeclaration(Name(), _expressions.ParseAfter("="))),
            "role" => Ended(new RoleDeclaration(Name())),
            "right" => Right(Name()),
            "clause" => Clause(),
            "delivery" => Delivery(keyword),
            "state" => State(),
            "on" => new HandlerDeclaration(tokens.ExpectName("a command's name, or 'any'"), Period: null, _steps.ParseBlock()),
            "every" => new HandlerDeclaration(keyword, _scenarioExpressions.Parse(), _steps.ParseBlock()),
            _ => Ended(new UntestedDeclaration(tokens.Expect(TokenKind.String, "the reason, between quotes"))),
        };
        return declaration with { Doc = keyword.Doc };

        Token Name() => tokens.ExpectName($"the {keyword.Text}'s name");
    }

    /// <summary>Reads the options and the semicolon that end a declaration without a block.</summary>
    private T Ended<T>(T declaration)
        where T : Declaration
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        tokens.ExpectSemicolon();
        return declaration with { Options = options };
    }

    private Expression? OptionalValue() => tokens.Take("=") ? _expressions.Parse() : null;

    private List<T> Parenthesized<T>(Func<T> parse)
    {
        tokens.Expect("(");
        return tokens.List(")", parse);
    }

    private TypeDeclaration Type(Token name, Layout layout)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        return new TypeDeclaration(name, layout, _items.ParseBlock()) { Options = options };
    }

    private EnumDeclaration Enum(Token name)
    {
        TypeSyntax? wireType = tokens.Take(":") ? _expressions.ParseType() : null;
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        var members = new List<MemberSyntax>();
        tokens.Block(() => members.Add(_tree.Node(Member)));
        return new EnumDeclaration(name, wireType, members) { Options = options };
    }

    private MemberSyntax Member()
    {
        var member = new MemberSyntax(tokens.ExpectName("a member's name"), OptionalValue());
        tokens.ExpectSemicolon();
        return member;
    }

    private SettingDeclaration Setting()
    {
        Token type = tokens.ExpectName("the setting's type");
        Token name = tokens.ExpectName("a name");
        return Ended(new SettingDeclaration(name, type, _expressions.ParseAfter("=")));
    }

    private StateDeclaration State()
    {
        Expression? count = null;
        if (tokens.Take("repeated"))
        {
            count = _expressions.ParseAfter("(");
            tokens.Expect(")");
        }

        Token type = tokens.ExpectName("the state's type");
        Token name = tokens.ExpectName("a name");
        return Ended(new StateDeclaration(name, count, type, _expressions.ParseAfter("=")));
    }

    private DeliveryDeclaration Delivery(Token keyword)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        var lines = new List<DeliveryLineSyntax>();
        tokens.Block(() => lines.Add(_tree.Node(DeliveryLine)));
        return new DeliveryDeclaration(keyword, lines) { Options = options };
    }

    private DeliveryLineSyntax DeliveryLine()
    {
        var line = new DeliveryLineSyntax(_expressions.ParseNamed("="), _expressions.ParseOptions());
        tokens.ExpectSemicolon();
        return line;
    }

    private ClauseDeclaration Clause()
    {
        Token number = tokens.Expect(TokenKind.String, "the clause's number, between quotes");
        tokens.Expect("=");
        Token title = tokens.Expect(TokenKind.String, "the clause's title, between quotes");
        tokens.ExpectSemicolon();
        return new ClauseDeclaration(number, title);
    }

    private ExampleDeclaration Example(Token name)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        Token? type = null;
        MessageExpression? value = null;
        var claims = new List<ClaimSyntax>();
        bool isWhole = true;
        tokens.Block(Statement, onSkipped: _ => isWhole = false);
        if (isWhole && claims.Count == 0)
        {
            string message = $"Example '{name.Text}' says nothing: give it a type, then a 'wire', 'accepts' or 'rejects' line.";
            tokens.Reporter.Report(DiagnosticKinds.BadExample, name.Span, message);
        }

        return new ExampleDeclaration(name, type, value, claims) { Options = options };

        void Statement()
        {
            if (type is not null)
            {
                claims.Add(_tree.Node(Line));
                return;
            }

            int start = _tree.Position;
            type = tokens.ExpectName("the name of a message or frame");
            value = tokens.At("{") ? _tree.Finish(start, _expressions.ParseMessageAfter(type)) : null;
            tokens.Take(";");
        }
    }

    private ClaimSyntax Line()
    {
        Token keyword = tokens.ExpectOneOf(ClaimKeywords, "'wire', 'accepts' or 'rejects'");
        Claim kind = keyword.Text switch
        {
            "wire" => Claim.Wire,
            "accepts" => Claim.Accepts,
            _ => Claim.Rejects,
        };
        Expression bytes = _expressions.ParseBytes();
        tokens.ExpectSemicolon();
        return new ClaimSyntax(keyword, kind, bytes);
    }

    private CommandDeclaration Command(Token name)
    {
        bool isWords = tokens.Take("words");

        // One name alone between the brackets is a type, unless it is a control character.
        bool namesType = !isWords && tokens.At("(") && tokens.Peek(1) is { Kind: TokenKind.Name, IsBytes: false } && tokens.At(")", 2);
        Token? requestType = namesType ? Parenthesized(tokens.Next)[0] : null;
        List<ItemSyntax> items = namesType ? [] : Parenthesized(_items.Parse);
        List<OutcomeSyntax> outcomes = tokens.Take("returns") ? Parenthesized(() => _tree.Node(Outcome)) : [];
        return Ended(new CommandDeclaration(name, isWords, items, requestType, outcomes));
    }

    private OutcomeSyntax Outcome()
    {
        Token name = tokens.ExpectName("a type, 'done' or 'refused'");
        OutcomeKind kind = name.Text switch
        {
            "done" => OutcomeKind.Done,
            "refused" => OutcomeKind.Refused,
            _ => OutcomeKind.Answer,
        };
        Expression? value = OptionalValue();
        return new OutcomeSyntax(name, kind, value, tokens.Take("where") ? _expressions.Parse() : null);
    }

    private ScenarioDeclaration Scenario(Token name)
    {
        IReadOnlyList<NamedValue> options = _scenarioExpressions.ParseOptions();
        var variables = new List<NamedValue>();
        while (tokens.Take(variables.Count == 0 ? "for" : ","))
        {
            variables.Add(_scenarioExpressions.ParseNamed("in"));
        }

        Expression? filter = tokens.Take("where") ? _scenarioExpressions.Parse() : null;
        return new ScenarioDeclaration(name, variables, filter, _steps.ParseBlock()) { Options = options };
    }

    private RoutineDeclaration Routine(Token name)
    {
        List<Token> parameters = Parenthesized(() => tokens.ExpectName("a parameter's name"));
        return new RoutineDeclaration(name, parameters, _steps.ParseBlock());
    }

    private RightDeclaration Right(Token name)
    {
        IReadOnlyList<NamedValue> options = _expressions.ParseOptions();
        var grants = new List<GrantSyntax>();
        var attributes = new List<AttributeSyntax>();
        var settings = new List<SettingDeclaration>();
        tokens.Block(Statement);
        return new RightDeclaration(name, grants, attributes, settings) { Options = options };

        void Statement()
        {
            int start = _tree.Position;
            Token keyword = tokens.ExpectOneOf(RightKeywords, "'read', 'write', 'let' or 'setting'");
            switch (keyword.Text)
            {
                case "setting":
                    settings.Add(_tree.Finish(start, Setting() with { Doc = keyword.Doc }));
                    break;
                case "let":
                    attributes.Add(_tree.Finish(start, Attribute()));
                    break;
                default:
                    grants.Add(_tree.Finish(start, Grant(keyword)));
                    break;
            }
        }
    }

    private AttributeSyntax Attribute()
    {
        var attribute = new AttributeSyntax(tokens.ExpectName("a name"), _expressions.ParseAfter("="));
        tokens.ExpectSemicolon();
        return attribute;
    }

    private GrantSyntax Grant(Token keyword)
    {
        tokens.Expect(":");
        List<Token> roles = tokens.List(";", () => tokens.ExpectName("a role, 'all' or 'none'"));
        return new GrantSyntax(keyword, keyword.Text == "read" ? Access.Read : Access.Write, roles);
    }
}
