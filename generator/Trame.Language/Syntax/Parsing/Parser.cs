using Trame.Language.Diagnostics;

namespace Trame.Language.Syntax;

/// <summary>Parses a file's header and statements. It reports every mistake it can, and throws only when it is cancelled.</summary>
internal sealed class Parser(TokenStream tokens)
{
    private const string Version = "trame1";

    private static readonly string[] Keywords = [.. DeclarationParser.Keywords, "option", "import", "include", "package", "syntax"];

    private readonly TreeBuilder _tree = tokens.Tree;
    private readonly ExpressionParser _expressions = new(tokens);
    private readonly DeclarationParser _declarationParser = new(tokens);
    private readonly List<NamedValue> _options = [];
    private readonly List<ImportSyntax> _imports = [];
    private readonly List<Declaration> _declarations = [];
    private PackageSyntax? _package;

    // Nothing more can be said of a file in another version of the language.
    private bool _isOtherVersion;

    public SpecSyntax Run()
    {
        Header();
        while (!_isOtherVersion && !tokens.AtEnd)
        {
            tokens.Recover(Statement);
        }

        tokens.Close();
        return _tree.Finish(0, new SpecSyntax(_package, _options, _imports, _declarations));
    }

    private void Header()
    {
        if (tokens.At("syntax"))
        {
            tokens.Recover(() => _tree.Node(SyntaxVersion));
        }
        else
        {
            ReportHeader(tokens.Current, $"A spec starts with: syntax = \"{Version}\";");
        }

        if (tokens.At("package") || tokens.At("part"))
        {
            tokens.Recover(() => _package = _tree.Node(Package));
        }
        else if (!_isOtherVersion)
        {
            ReportHeader(tokens.Current, "The syntax line is followed by the protocol's name: package my_device;");
        }
    }

    private VersionSyntax SyntaxVersion()
    {
        tokens.Expect("syntax");
        tokens.Expect("=");
        Token version = tokens.Expect(TokenKind.String, $"\"{Version}\"");
        tokens.ExpectSemicolon();

        _isOtherVersion = version.Text != Version;
        if (_isOtherVersion)
        {
            ReportHeader(version, $"This version of Trame reads \"{Version}\", not \"{version.Text}\".");
        }

        return new VersionSyntax(version);
    }

    private PackageSyntax Package()
    {
        bool isPart = tokens.Take("part");
        tokens.Expect(isPart ? "of" : "package");

        List<Token> first = PackageName();
        var others = new List<IReadOnlyList<Token>>();
        while (isPart && tokens.Take(","))
        {
            others.Add(PackageName());
        }

        tokens.SkipToSemicolon();
        return new PackageSyntax(first, isPart) { Others = others };
    }

    private List<Token> PackageName()
    {
        List<Token> parts = [tokens.ExpectName("the package's name")];
        while (tokens.Take("."))
        {
            // The bound on nesting also bounds the length of the name.
            tokens.Descend();
            parts.Add(tokens.ExpectName("a name"));
        }

        return parts;
    }

    private void Statement()
    {
        if (tokens.Take(";"))
        {
            return;
        }

        int start = _tree.Position;
        Token keyword = tokens.ExpectOneOf(Keywords, "a declaration such as frame, message, enum or example");
        switch (keyword.Text)
        {
            case "package" or "syntax":
                ReportHeader(keyword, $"'{keyword.Text}' stands once, at the top of the file.");
                throw new ParseAbortException();
            case "option":
                NamedValue option = _expressions.ParseNamed("=");
                tokens.SkipToSemicolon();
                _tree.Finish(start, new OptionSyntax(option));
                _options.Add(option);
                break;
            case "import" or "include":
                Token path = tokens.Expect(TokenKind.String, "a path between quotes");
                tokens.SkipToSemicolon();
                _imports.Add(_tree.Finish(start, new ImportSyntax(path, IsInclude: keyword.Text == "include")));
                break;
            default:
                _declarations.Add(_tree.Finish(start, _declarationParser.ParseAfter(keyword)));
                break;
        }
    }

    private void ReportHeader(Token place, string message) => tokens.Reporter.Report(DiagnosticKinds.Header, place.Span, message);
}
