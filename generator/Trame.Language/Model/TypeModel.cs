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

    public int MinLength { get; init; }

    public int MaxLength { get; init; }

    public ByteSet FirstBytes { get; init; }

    public Traits Traits { get; init; } = new();

    /// <summary>Its fields in the order of its constructor.</summary>
    public IEnumerable<Field> Fields => Items.SelectMany(item => item.Fields).Concat(Width is null ? [] : [Width.Field]);

    /// <summary>Its <c>oneof</c> items, with those of its encoded parts.</summary>
    public IEnumerable<ChoiceItem> Choices => Items.SelectMany(ChoicesIn);

    /// <summary>The formulas that a decoder works out.</summary>
    public IEnumerable<BoundExpression> Rules =>
        Requirements.Select(rule => rule.Condition).Concat(Items.SelectMany(item => item.Fields).SelectMany(member => member.Formulas));

    /// <summary>The names that its rules read, also by way of computed fields.</summary>
    public HashSet<string> FindFieldsInRules()
    {
        HashSet<string> read = [.. Rules.SelectMany(NamesIn)];
        // A computed field reads only those before it.
        foreach (ComputedField computed in Computed.Reverse().Where(computed => read.Contains(computed.Name)))
        {
            read.UnionWith(NamesIn(computed.Formula));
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
