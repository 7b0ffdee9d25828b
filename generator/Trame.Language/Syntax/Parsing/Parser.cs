using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Language.Syntax;

/// <summary>Parses a file's header and declarations. It reports every mistake it can, and never throws.</summary>
internal sealed class Parser(TokenStream tokens)
{
    private const string Version = "trame1";

    private static readonly string[] Keywords =
        "frame message words enum example command scenario routine setting const role right untested option import include package syntax".Split(
            ' '
        );

    private readonly ExpressionParser _expressions = new(tokens);
    private readonly ItemParser _items = new(tokens);
    private readonly StepParser _steps = new(tokens);
    private readonly SpecSyntax _spec = new();

    public SpecSyntax Run()
    {
        if (!Header())
        {
            return _spec;
        }

        while (!tokens.AtEnd)
        {
            tokens.Recover(Statement);
        }

        return _spec;
    }

    /// <returns>False when the file is in another version of the language, so that nothing more can be said of it.</returns>
    private bool Header()
    {
        bool isKnown = true;
        if (tokens.At("syntax"))
        {
            tokens.Recover(() => isKnown = SyntaxVersion());
        }
        else
        {
            tokens.Reporter.Report(DiagnosticKinds.Header, tokens.Current.Span, $"A spec starts with: syntax = \"{Version}\";");
        }

        if (tokens.At("package") || tokens.At("part"))
        {
            tokens.Recover(Package);
        }
        else if (isKnown)
        {
            tokens.Reporter.Report(
                DiagnosticKinds.Header,
                tokens.Current.Span,
                "The syntax line is followed by the protocol's name: package my_device;"
            );
        }

        return isKnown;
    }

    private bool SyntaxVersion()
    {
        tokens.Next();
        tokens.Expect("=");
        Token version = tokens.Expect(TokenKind.String, $"\"{Version}\"");
        tokens.ExpectSemicolon();
        if (version.Text != Version)
        {
            tokens.Reporter.Report(
                DiagnosticKinds.Header,
                version.Span,
                $"This version of Trame reads \"{Version}\", not \"{version.Text}\"."
            );
        }

        return version.Text == Version;
    }

    private void Package()
    {
        _spec.IsPart = tokens.Next().Text == "part" && tokens.Expect("of") is not null;
        Token name = tokens.ExpectName("the package's name");
        while (tokens.Take("."))
        {
            tokens.Descend();
            Token part = tokens.ExpectName("a name");
            name = name with { Text = $"{name.Text}.{part.Text}", Span = name.Span.To(part.Span) };
        }

        _spec.Package = name;
        tokens.ExpectSemicolon();
    }

    private void Statement()
    {
        if (tokens.Take(";"))
        {
            return;
        }

        Token keyword =
            tokens.Current.Kind == TokenKind.Name && Keywords.Contains(tokens.Current.Text)
                ? tokens.Next()
                : throw tokens.Fail("a declaration such as frame, message, enum or example", Keywords);
        switch (keyword.Text)
        {
            case "package" or "syntax":
                tokens.Reporter.Report(DiagnosticKinds.Header, keyword.Span, $"'{keyword.Text}' stands once, at the top of the file.");
                throw new ParseAbortException();
            case "option":
                _spec.Options.Add(_expressions.Named("="));
                tokens.ExpectSemicolon();
                break;
            case "import" or "include":
                _spec.Imports.Add(new(tokens.Expect(TokenKind.String, "a path between quotes"), keyword.Text == "include"));
                tokens.ExpectSemicolon();
                break;
            default:
                _spec.Declarations.Add(Declare(keyword.Text) with { Doc = keyword.Doc });
                break;
        }
    }

    private Declaration Declare(string keyword)
    {
        if (keyword is "setting" or "untested")
        {
            return keyword == "setting"
                ? Setting()
                : Ended(new UntestedDeclaration(tokens.Expect(TokenKind.String, "the reason, between quotes")));
        }

        Token name = tokens.ExpectName($"the {keyword}'s name");
        return keyword switch
        {
            "frame" => Type(name, Layout.Frame),
            "message" => Type(name, Layout.Message),
            "words" => Type(name, Layout.Words),
            "enum" => Enum(name),
            "example" => Example(name),
            "command" => Command(name),
            "scenario" => Scenario(name),
            "routine" => new RoutineDeclaration(name, Parenthesized(() => tokens.ExpectName("a parameter's name")), _steps.ParseBlock()),
            "const" => Ended(new ConstDeclaration(name, Assigned() ?? throw tokens.Fail("'='"))),
            "role" => Ended(new RoleDeclaration(name)),
            _ => Right(name),
        };
    }

    private T Ended<T>(T declaration)
        where T : Declaration
    {
        declaration = declaration with { Options = _expressions.ParseOptions() };
        tokens.ExpectSemicolon();
        return declaration;
    }

    private Expression? Assigned() => tokens.Take("=") ? _expressions.Parse() : null;

    private List<T> Parenthesized<T>(Func<T> parse)
    {
        tokens.Expect("(");
        return tokens.List(")", parse);
    }

    private TypeDeclaration Type(Token name, Layout layout)
    {
        List<NamedValue> options = _expressions.ParseOptions();
        return new(name, layout, _items.ParseBlock()) { Options = options };
    }

    private EnumDeclaration Enum(Token name)
    {
        TypeSyntax? wireType = tokens.Take(":") ? _expressions.ParseType() : null;
        List<NamedValue> options = _expressions.ParseOptions();
        var members = new List<MemberSyntax>();
        bool isWhole = tokens.Block(() =>
        {
            members.Add(new(tokens.ExpectName("a member's name"), Assigned()));
            tokens.ExpectSemicolon();
        });
        return new(name, wireType, members, !isWhole) { Options = options };
    }

    private SettingDeclaration Setting()
    {
        Token type = tokens.ExpectName("the setting's type");
        NamedValue setting = _expressions.Named("=");
        return Ended(new SettingDeclaration(setting.Name, type, setting.Value));
    }

    private ExampleDeclaration Example(Token name)
    {
        string[] claims = ["wire", "accepts", "rejects"];
        List<NamedValue> options = _expressions.ParseOptions();
        (Token? type, MessageExpression? value, List<NamedValue> lines) = (null, null, []);
        bool isWhole = tokens.Block(() =>
        {
            if (type is null)
            {
                type = tokens.ExpectName("the name of a message or frame");
                value = tokens.At("{") ? _expressions.ParseMessage(type) : null;
                tokens.Take(";");
                return;
            }

            Token claim = claims.Any(word => tokens.At(word)) ? tokens.Next() : throw tokens.Fail("'wire', 'accepts' or 'rejects'", claims);
            lines.Add(new(claim, _expressions.ParseBytes()));
            tokens.ExpectSemicolon();
        });
        if (isWhole && lines.Count == 0)
        {
            tokens.Reporter.Report(
                DiagnosticKinds.BadExample,
                name.Span,
                $"Example '{name.Text}' says nothing: give it a type, then a 'wire', 'accepts' or 'rejects' line."
            );
        }

        return new(name, type ?? name, value, lines) { Options = options };
    }

    private CommandDeclaration Command(Token name)
    {
        bool isWords = tokens.Take("words");
        Token? requestType = null;
        List<ItemSyntax> items = [];
        if (!isWords && tokens.At("(") && tokens.Peek(1) is { Kind: TokenKind.Name, IsBytes: false } && tokens.At(")", 2))
        {
            requestType = Parenthesized(tokens.Next)[0];
        }
        else
        {
            items = Parenthesized(_items.Parse);
        }

        List<MemberSyntax> outcomes = tokens.Take("returns")
            ? Parenthesized(() => new MemberSyntax(tokens.ExpectName("a type, 'done' or 'refused'"), Assigned()))
            : [];
        return Ended(new CommandDeclaration(name, isWords, items, requestType, outcomes));
    }

    private ScenarioDeclaration Scenario(Token name)
    {
        var expressions = new ExpressionParser(tokens, hasHoles: true);
        List<NamedValue> options = expressions.ParseOptions();
        var variables = new List<NamedValue>();
        while (tokens.Take(variables.Count == 0 ? "for" : ","))
        {
            variables.Add(expressions.Named("in"));
        }

        return new(name, variables, tokens.Take("where") ? expressions.Parse() : null, _steps.ParseBlock()) { Options = options };
    }

    private RightDeclaration Right(Token name)
    {
        string[] words = ["read", "write", "let", "setting"];
        var right = new RightDeclaration(name, [], [], []) { Options = _expressions.ParseOptions() };
        tokens.Block(() =>
        {
            Token word = words.Any(known => tokens.At(known))
                ? tokens.Next()
                : throw tokens.Fail("'read', 'write', 'let' or 'setting'", words);
            if (word.Text == "setting")
            {
                right.Settings.Add(Setting() with { Doc = word.Doc });
            }
            else if (word.Text == "let")
            {
                right.Attributes.Add(_expressions.Named("="));
                tokens.ExpectSemicolon();
            }
            else
            {
                tokens.Expect(":");
                right.Grants.Add(new(word, tokens.List(";", () => tokens.ExpectName("a role, 'all' or 'none'"))));
            }
        });
        return right;
    }
}
