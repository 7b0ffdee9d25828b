using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Parses the lines of a layout.</summary>
internal sealed class ItemParser(TokenStream tokens)
{
    public static readonly string[] Keywords =
    [
        "optional",
        "repeated",
        "oneof",
        "bits",
        "encoded",
        "checksum",
        "length",
        "count",
        "mark",
        "reserved",
        "trailer",
        "width",
        "let",
        "require",
    ];

    private readonly ExpressionParser _expressions = new(tokens);

    public List<ItemSyntax> ParseBlock()
    {
        var items = new List<ItemSyntax>();
        SourceSpan start = tokens.Current.Span;
        bool isWhole = tokens.Block(() =>
        {
            ItemSyntax item = Parse();
            if (item is OneofSyntax or BitsSyntax or EncodedSyntax)
            {
                tokens.Take(";");
            }
            else
            {
                tokens.ExpectSemicolon();
            }

            items.Add(item);
        });
        return isWhole ? items : [.. items, new BrokenSyntax(start)];
    }

    public ItemSyntax Parse()
    {
        Token first = tokens.Current;
        if (first.Kind != TokenKind.Name || !Keywords.Contains(first.Text) || first.Text is "optional" or "repeated")
        {
            return WithOptions(FieldOrLiteral());
        }

        if (first.Text == "reserved")
        {
            return new ReservedSyntax(_expressions.ParseType());
        }

        tokens.Next();
        return first.Text switch
        {
            "oneof" => new OneofSyntax(first, tokens.Current.Kind == TokenKind.Name ? tokens.Next() : null, ParseBlock()),
            "bits" => Bits(first),
            "encoded" => Encoded(first),
            "checksum" => WithOptions(new ChecksumSyntax(first, _expressions.ParseType(), After("as", _expressions.ParseType))),
            "length" or "count" => WithOptions(new LengthSyntax(first, _expressions.ParseType(), After("of", _expressions.Parse))),
            "mark" => new MarkSyntax(tokens.ExpectName("the mark's name")),
            "trailer" => new LiteralSyntax(_expressions.ParseBytes(), IsTrailer: true),
            "width" => new WidthSyntax(tokens.ExpectName("the width's name"), After("=", _expressions.Parse), first.Doc),
            "let" => new LetSyntax(tokens.ExpectName("the field's name"), After("=", _expressions.Parse), first.Doc),
            _ => WithOptions(new RequireSyntax(_expressions.Parse())),
        };
    }

    private ItemSyntax WithOptions(ItemSyntax item) => item with { Options = _expressions.ParseOptions() };

    private T After<T>(string word, Func<T> parse)
    {
        tokens.Expect(word);
        return parse();
    }

    private ItemSyntax FieldOrLiteral()
    {
        string doc = tokens.Current.Doc;
        Token? modifier = tokens.At("optional") || tokens.At("repeated") ? tokens.Next() : null;
        Expression? count = null;
        if (modifier?.Text == "repeated" && tokens.Take("("))
        {
            count = _expressions.Parse();
            tokens.Expect(")");
        }

        Expression? prefix = tokens.Current.IsBytes ? _expressions.ParseBytes() : null;
        if (prefix is not null && modifier is null && (tokens.Current.Kind != TokenKind.Name || Keywords.Contains(tokens.Current.Text)))
        {
            return new LiteralSyntax(prefix, IsTrailer: false);
        }

        if (modifier is null && prefix is null && tokens.Current.Kind == TokenKind.Name && tokens.At(";", 1))
        {
            Token constant = tokens.Next();
            return new LiteralSyntax(new NameExpression(constant.Span, constant.Text), IsTrailer: false);
        }

        // A lone word is a mistyped control character far more often than a type without a name.
        if (tokens.Current.Kind != TokenKind.Name || tokens.At(";", 1))
        {
            throw tokens.Fail(modifier is null ? "a field, or bytes such as STX, \"text\" or 0x02" : "a type and a name", ControlNames.All);
        }

        TypeSyntax type = _expressions.ParseType();
        Token name = tokens.ExpectName("the field's name");
        Expression? suffix = tokens.Current.IsBytes && tokens.OnSameLine ? _expressions.ParseBytes() : null;
        return new FieldSyntax(name, type, doc)
        {
            Modifier = modifier,
            Count = count,
            Prefix = prefix,
            Suffix = suffix,
        };
    }

    private BitsSyntax Bits(Token keyword)
    {
        TypeSyntax carrier = After("(", _expressions.ParseType);
        tokens.Expect(")");
        List<NamedValue> options = _expressions.ParseOptions();
        return new(keyword, carrier, ParseBlock()) { Options = options };
    }

    private EncodedSyntax Encoded(Token keyword)
    {
        if (tokens.Take("hex"))
        {
            return new(keyword, [], ParseBlock());
        }

        if (!tokens.Take("escaped"))
        {
            throw tokens.Fail("'hex' or 'escaped'", ["hex", "escaped"]);
        }

        tokens.Expect("(");
        return tokens.At(")")
            ? throw tokens.Fail("a byte and the two that stand for it, such as 0x7E = 0x7D 0x5E")
            : new(keyword, tokens.List(")", () => (_expressions.ParseBytes(), After("=", _expressions.ParseBytes))), ParseBlock());
    }
}
