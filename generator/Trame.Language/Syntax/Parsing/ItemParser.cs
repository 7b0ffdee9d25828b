using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Parses the lines of a layout.</summary>
internal sealed class ItemParser(TokenStream tokens)
{
    public static readonly string[] Keywords =
        "optional repeated oneof bits encoded checksum length count mark reserved trailer width let require".Split(' ');

    private static readonly string[] Encodings = ["hex", "escaped", "cobs", "add", "xor", "pieces"];

    private readonly TreeBuilder _tree = tokens.Tree;
    private readonly ExpressionParser _expressions = new(tokens);

    /// <summary>Whether a name stands alone before a semicolon.</summary>
    private bool AtLoneName => tokens.AtName && tokens.At(";", 1);

    public IReadOnlyList<ItemSyntax> ParseBlock()
    {
        var items = new List<ItemSyntax>();
        tokens.Block(
            () => items.Add(_tree.Node(Statement)),
            onSkipped: skipped => items.Add(_tree.Finish(_tree.Position - 1, new BrokenSyntax(skipped)))
        );
        return items;
    }

    /// <summary>An item without a semicolon, as between the brackets of a command.</summary>
    public ItemSyntax Parse() => _tree.Node(Item);

    private ItemSyntax Statement()
    {
        ItemSyntax item = Item();
        bool endsWithBlock = item is OneofSyntax or BitsSyntax or EncodedSyntax;
        if (endsWithBlock)
        {
            tokens.Take(";");
        }
        else
        {
            tokens.ExpectSemicolon();
        }

        return item;
    }

    private ItemSyntax Item()
    {
        if (tokens.At("reserved"))
        {
            return new ReservedSyntax(_expressions.ParseType());
        }

        if (!tokens.AtOneOf(Keywords) || tokens.At("optional") || tokens.At("repeated"))
        {
            return WithOptions(FieldOrLiteral());
        }

        Token keyword = tokens.Next();
        return keyword.Text switch
        {
            "oneof" => new OneofSyntax(keyword, tokens.AtName ? tokens.Next() : null, ParseBlock()),
            "bits" => Bits(keyword),
            "encoded" => Encoded(keyword),
            "checksum" => WithOptions(Checksum(keyword)),
            "length" => WithOptions(new LengthSyntax(keyword, _expressions.ParseType(), NameBeforeOf(), _expressions.ParseAfter("of"))),
            "count" => WithOptions(new CountSyntax(keyword, _expressions.ParseType(), NameBeforeOf(), _expressions.ParseAfter("of"))),
            "mark" => new MarkSyntax(tokens.ExpectName("the mark's name")),
            "trailer" => new LiteralSyntax(_expressions.ParseBytes(), IsTrailer: true),
            "width" => new WidthSyntax(tokens.ExpectName("the width's name"), _expressions.ParseAfter("="), keyword.Doc),
            "let" => new LetSyntax(tokens.ExpectName("the field's name"), _expressions.ParseAfter("="), keyword.Doc),
            _ => WithOptions(new RequireSyntax(_expressions.Parse())),
        };
    }

    private ItemSyntax WithOptions(ItemSyntax item) => item with { Options = _expressions.ParseOptions() };

    private ChecksumSyntax Checksum(Token keyword) => new(keyword, _expressions.ParseType(), TypeAfter("as"));

    private Token? NameBeforeOf() => tokens.AtName && !tokens.At("of") && tokens.At("of", 1) ? tokens.Next() : null;

    private TypeSyntax TypeAfter(string word)
    {
        tokens.Expect(word);
        return _expressions.ParseType();
    }

    /// <summary>Both can start with bytes, which are a field's prefix when a type follows them.</summary>
    private ItemSyntax FieldOrLiteral()
    {
        string doc = tokens.Current.Doc;
        FieldModifier modifier = Modifier();
        Expression? count = modifier == FieldModifier.Repeated && tokens.At("(") ? Count() : null;
        Expression? prefix = tokens.Current.IsBytes ? _expressions.ParseBytes() : null;
        if (modifier == FieldModifier.None && Literal(prefix) is { } literal)
        {
            return literal;
        }

        if (modifier == FieldModifier.Optional && tokens.At("checksum"))
        {
            return Checksum(tokens.Next()) with { IsOptional = true, Prefix = prefix };
        }

        // A lone word is a mistyped control character far more often than a type without a name.
        if (!tokens.AtName || AtLoneName)
        {
            string expected = modifier == FieldModifier.None ? "a field, or bytes such as STX, \"text\" or 0x02" : "a type and a name";
            throw tokens.Fail(expected, ControlNames.All);
        }

        TypeSyntax type = _expressions.ParseType();
        Token name = tokens.ExpectName("the field's name");

        // Bytes on the next line are an item of their own, after a forgotten semicolon.
        Expression? suffix = tokens.Current.IsBytes && tokens.OnSameLine ? _expressions.ParseBytes() : null;
        return new FieldSyntax(name, type, doc)
        {
            Modifier = modifier,
            Count = count,
            Prefix = prefix,
            Suffix = suffix,
        };
    }

    private FieldModifier Modifier()
    {
        if (tokens.Take("optional"))
        {
            return FieldModifier.Optional;
        }

        return tokens.Take("repeated") ? FieldModifier.Repeated : FieldModifier.None;
    }

    private Expression Count()
    {
        Expression count = _expressions.ParseAfter("(");
        tokens.Expect(")");
        return count;
    }

    /// <summary>The bytes just read if no type follows them, or else the name of a constant that stands alone.</summary>
    private LiteralSyntax? Literal(Expression? bytes)
    {
        if (bytes is null)
        {
            return AtLoneName ? new LiteralSyntax(_expressions.ParseName(), IsTrailer: false) : null;
        }

        bool typeFollows = tokens.AtName && !tokens.AtOneOf(Keywords);
        return typeFollows ? null : new LiteralSyntax(bytes, IsTrailer: false);
    }

    private BitsSyntax Bits(Token keyword)
    {
        TypeSyntax carrier = TypeAfter("(");
        List<NamedValue> inside = [];
        while (tokens.Take(","))
        {
            inside.Add(_expressions.ParseNamed("="));
        }

        tokens.Expect(")");
        IReadOnlyList<NamedValue> options = [.. inside, .. _expressions.ParseOptions()];
        return new BitsSyntax(keyword, carrier, ParseBlock()) { Options = options };
    }

    private EncodedSyntax Encoded(Token keyword)
    {
        Token encoding = tokens.ExpectOneOf(Encodings, "'hex', 'escaped', 'cobs', 'add', 'xor' or 'pieces'");
        if (encoding.Text is "hex" or "cobs")
        {
            return new EncodedSyntax(keyword, encoding, Argument: null, Escapes: [], ParseBlock());
        }

        tokens.Expect("(");
        if (encoding.Text != "escaped")
        {
            Expression argument = _expressions.Parse();
            tokens.Expect(")");
            return new EncodedSyntax(keyword, encoding, argument, Escapes: [], ParseBlock());
        }
        if (tokens.At(")"))
        {
            throw tokens.Fail("a byte and the two that stand for it, such as 0x7E = 0x7D 0x5E");
        }

        List<EscapeSyntax> escapes = tokens.List(")", () => _tree.Node(Escape));
        return new EncodedSyntax(keyword, encoding, Argument: null, escapes, ParseBlock());
    }

    private EscapeSyntax Escape()
    {
        Expression reserved = _expressions.ParseBytes();
        tokens.Expect("=");
        return new EscapeSyntax(reserved, _expressions.ParseBytes());
    }
}
