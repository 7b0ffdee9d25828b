namespace Trame.Language.Model;

/// <summary>A message, a frame or a list of words.</summary>
internal sealed record TypeModel(TypeRef Ref, string Doc, Layout Layout, Seq<Item> Items)
{
    public string? Clause { get; init; }

    public Sender From { get; init; }

    public WidthChoice? Width { get; init; }

    public Seq<ComputedField> Computed { get; init; }

    public Seq<Requirement> Requirements { get; init; }

    /// <summary>In words: what separates them. The first is written.</summary>
    public string Separators { get; init; } = "";

    /// <summary>The numbers that are filled in from the size of a field.</summary>
    public Seq<Filling> Fillings { get; init; }

    /// <summary>The names of those, and of the lengths and counts that have one. Formulas read them, and they are no fields.</summary>
    public Seq<string> Filled { get; init; }

    /// <summary>Its <c>max_length</c>, where its parts would allow more.</summary>
    public int? Cap { get; init; }

    /// <summary>For a frame that only a silence ends: how long that is.</summary>
    public TimeSpan? Silence { get; init; }

    public int MinLength { get; init; }

    public int MaxLength { get; init; }

    public ByteSet FirstBytes { get; init; }

    public Traits Traits { get; init; } = new();

    /// <summary>Its fields in the order of its constructor.</summary>
    public IEnumerable<Field> Fields =>
        WireFields.Concat(Width is null ? [] : [Width.Field]).Concat(WireFields.Select(member => member.Zeros).OfType<Field>());

    /// <summary>Those of its fields that have bytes of their own.</summary>
    public IEnumerable<Field> WireFields => Items.SelectMany(item => item.Fields).Where(member => !Filled.Contains(member.Name));

    /// <summary>Its list of items, and those of its encoded parts.</summary>
    public IEnumerable<Seq<Item>> ItemLists => Items.OfType<EncodedItem>().Select(encoded => encoded.Items).Prepend(Items);

    /// <summary>Its <c>oneof</c> items, with those of its encoded parts.</summary>
    public IEnumerable<ChoiceItem> Choices => Items.SelectMany(ChoicesIn);

    /// <summary>The formulas that a decoder works out.</summary>
    public IEnumerable<BoundExpression> Rules =>
        [
            .. Requirements.Select(rule => rule.Condition),
            .. WireFields.SelectMany(member => member.Formulas),
            .. ItemLists.SelectMany(items => items).OfType<ChecksumItem>().Select(checksum => checksum.When).OfType<BoundExpression>(),
        ];

    /// <summary>The names that its rules read, also by way of computed fields.</summary>
    public HashSet<string> FindFieldsInRules()
    {
        HashSet<string> read = [.. Rules.SelectMany(NamesIn)];
        // A computed field reads only those before it.
        foreach (ComputedField computed in Computed.Reverse().Where(computed => read.Contains(computed.Name)))
        {
            // It works a filled number out again, from whatever that measures.
            bool readsFilled = NamesIn(computed.Formula).Any(name => Filled.Contains(name));
            read.UnionWith(NamesIn(computed.Formula).Concat(readsFilled ? Fields.Select(member => member.Name) : []));
        }
        return read;
    }

    private static IEnumerable<string> NamesIn(BoundExpression formula) => formula.OwnFields.Select(field => field.Name);

    private static IEnumerable<ChoiceItem> ChoicesIn(Item item) =>
        item switch
        {
            ChoiceItem choice => [choice],
            EncodedItem encoded => encoded.Items.SelectMany(ChoicesIn),
            _ => [],
        };
}
