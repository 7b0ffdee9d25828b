using Trame.Language.Operations;

namespace Trame.Language.Model;

/// <summary>All that an expression's value can be. A variable may hold one kind here and another there, so it is a set of kinds.</summary>
internal sealed record ExpressionType(ValueKinds Kinds)
{
    /// <summary>A type that could not be worked out. It fits everywhere, so it earns no complaint.</summary>
    public static readonly ExpressionType Unknown = new(ValueKinds.Any);
    public static readonly ExpressionType Nothing = new(ValueKinds.Nothing);
    public static readonly ExpressionType Absent = new(ValueKinds.Absent);
    public static readonly ExpressionType Number = new(ValueKinds.Number);
    public static readonly ExpressionType Flag = new(ValueKinds.Flag);
    public static readonly ExpressionType Text = new(ValueKinds.Text);
    public static readonly ExpressionType Textual = new(ValueKinds.Textual);
    public static readonly ExpressionType Duration = new(ValueKinds.Duration);

    // These bounds make a type stop growing, so that a loop's types settle.
    private const int MostKnownTexts = 8;
    private const int DeepestList = 4;
    private const int MostColumns = 16;

    /// <summary>The enums that it can be a member of.</summary>
    public Seq<EnumRef> Enums { get; private init; }

    /// <summary>The types of message that it can be.</summary>
    public Seq<TypeRef> Messages { get; private init; }

    /// <summary>The texts that it can be, where they are few and known.</summary>
    public Seq<string>? KnownTexts { get; private init; }

    /// <summary>For a number of a formula: the values that it can take.</summary>
    public NumberRange? Range { get; init; }

    /// <summary>For text that goes on the line or came from it: the bytes that it can hold.</summary>
    public ByteSet? Alphabet { get; init; }

    /// <summary>Whether it is a text in an encoding, which holds characters and not bytes.</summary>
    public bool IsEncoded { get; init; }

    public bool IsUnknown => Kinds == ValueKinds.Any;

    public bool CanBeAbsent => CanBe(ValueKinds.Absent);

    /// <summary>Its kinds when it is there.</summary>
    public ValueKinds PresentKinds => Kinds & ~ValueKinds.Absent;

    public bool HasRanges => Range is not null || ElementOrNull?.HasRanges == true;

    private ExpressionType? ElementOrNull { get; init; }

    /// <summary>For a short list that is spelled out, such as a row of a table of cases: the type of each element.</summary>
    private Seq<ExpressionType>? Columns { get; init; }

    private int ListDepth => ElementOrNull is null ? 0 : 1 + ElementOrNull.ListDepth;

    public static ExpressionType MemberOf(EnumRef type) => new(ValueKinds.Member) { Enums = Seq.Of(type) };

    public static ExpressionType MessageOf(TypeRef type) => new(ValueKinds.Message) { Messages = Seq.Of(type) };

    public static ExpressionType TextOf(params string[] texts) =>
        Text with
        {
            KnownTexts = texts.Length <= MostKnownTexts ? texts.ToSeq() : null,
        };

    public static ExpressionType ListOf(ExpressionType element) =>
        new(ValueKinds.List) { ElementOrNull = element.ListDepth < DeepestList ? element : Unknown };

    public static ExpressionType RowOf(Seq<ExpressionType> elements)
    {
        ExpressionType any = AnyOf(elements);
        bool isRow = elements.Count <= MostColumns && any.ListDepth <= 1;
        return ListOf(any) with { Columns = isRow ? elements : null };
    }

    public static ExpressionType AnyOf(IEnumerable<ExpressionType> types) => types.Aggregate(Nothing, (all, type) => all.Or(type));

    public bool CanBe(ValueKinds kinds) => (Kinds & kinds) != 0;

    /// <summary>Whether it is of some of these kinds and of no other, when it is there.</summary>
    public bool IsOnly(ValueKinds kinds) => CanBe(kinds) && (PresentKinds & ~kinds) == 0;

    /// <summary>What its elements are, where it is a list.</summary>
    public ExpressionType Element() => CanBe(ValueKinds.List) ? ElementOrNull ?? Unknown : Nothing;

    /// <summary>What its element at a place is, where that is known better than its elements are.</summary>
    public ExpressionType? ElementAt(decimal place)
    {
        if (Columns is not { } columns || place % 1 != 0 || place < -columns.Count || place >= columns.Count)
        {
            return null;
        }

        return columns[(int)(place < 0 ? place + columns.Count : place)];
    }

    /// <summary>Each thing that it can be when it is there: a type for each kind, and for each known text.</summary>
    public IEnumerable<ExpressionType> Alternatives()
    {
        if (KnownTexts is { } known)
        {
            return [.. known.Select(text => TextOf(text)), .. Only(~ValueKinds.Text).Alternatives()];
        }

        IEnumerable<ValueKinds> kinds = Enum.GetValues(typeof(ValueKinds)).Cast<ValueKinds>().Where(IsOneKind);
        return kinds.Where(kind => PresentKinds.HasFlag(kind)).Select(Only);
    }

    /// <summary>What a loop over it gives its variable. If it is no list, that is one mistake, and nothing more is said.</summary>
    public ExpressionType LoopElement() => IsOnly(~ValueKinds.List) ? Unknown : Element();

    public ExpressionType OrAbsent() => CanBeAbsent ? this : this with { Kinds = Kinds | ValueKinds.Absent };

    public ExpressionType WithoutRanges() => this with { Range = null, ElementOrNull = ElementOrNull?.WithoutRanges() };

    /// <summary>The type of a value that has this type or the other.</summary>
    public ExpressionType Or(ExpressionType other)
    {
        if (IsUnknown || other.IsUnknown)
        {
            return Unknown;
        }

        // By far the commonest cases, as most variables pass through a branch untouched.
        if (Kinds == ValueKinds.Nothing || Equals(other))
        {
            return other;
        }

        ValueKinds kinds = Kinds | other.Kinds;
        return new ExpressionType(kinds)
        {
            Enums = Enums.Union(other.Enums).ToSeq(),
            Messages = Messages.Union(other.Messages).ToSeq(),
            KnownTexts = KnownTextsWith(other),
            Range = other.Range is null ? Range : Range?.Or(other.Range) ?? other.Range,
            ElementOrNull = kinds.HasFlag(ValueKinds.List) ? Element().Or(other.Element()) : null,
            Columns = ColumnsWith(other),
            Alphabet = AlphabetWith(other),
            IsEncoded = IsEncoded || other.IsEncoded,
        };
    }

    private static bool IsOneKind(ValueKinds kinds) => kinds != ValueKinds.Nothing && (kinds & (kinds - 1)) == 0;

    private ExpressionType Only(ValueKinds kinds) =>
        this with
        {
            Kinds = Kinds & kinds,
            Enums = kinds.HasFlag(ValueKinds.Member) ? Enums : default,
            KnownTexts = kinds.HasFlag(ValueKinds.Text) ? KnownTexts : null,
        };

    private Seq<ExpressionType>? ColumnsWith(ExpressionType other)
    {
        if (!CanBe(ValueKinds.List) || !other.CanBe(ValueKinds.List))
        {
            return Columns ?? other.Columns;
        }

        return Columns is { } ours && other.Columns is { } theirs && ours.Count == theirs.Count
            ? ours.Zip(theirs, (our, their) => our.Or(their)).ToSeq()
            : null;
    }

    private ByteSet? AlphabetWith(ExpressionType other) =>
        CanBe(ValueKinds.Text) && other.CanBe(ValueKinds.Text) ? Alphabet | other.Alphabet : Alphabet ?? other.Alphabet;

    private Seq<string>? KnownTextsWith(ExpressionType other)
    {
        if (!CanBe(ValueKinds.Text))
        {
            return other.KnownTexts;
        }

        if (!other.CanBe(ValueKinds.Text))
        {
            return KnownTexts;
        }

        return KnownTexts is { } ours && other.KnownTexts is { } theirs ? TextOf([.. ours.Union(theirs)]).KnownTexts : null;
    }
}
