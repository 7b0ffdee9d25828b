namespace Trame.Language.Model;

/// <summary>A field of a message. Its fixed bytes are held one in each character.</summary>
internal sealed record Field(string Name, string Doc, Codec Codec, Presence Presence = Presence.Required)
{
    public string? Clause { get; init; }

    public string Prefix { get; init; } = "";

    public string Suffix { get; init; } = "";

    public string Separator { get; init; } = "";

    public int MinCount { get; init; }

    public int MaxCount { get; init; }

    /// <summary>What stands in place of an optional value that is absent.</summary>
    public string Blank { get; init; } = "";

    /// <summary>The condition under which an optional field is present.</summary>
    public BoundExpression? When { get; init; }

    /// <summary>For an optional field: whether a decoder goes back and leaves it out when the rest of its type does not fit.</summary>
    public bool IsTentative { get; init; }

    public CatchAll CatchAll { get; init; }

    /// <summary>For a field that may be absent: what an element has in each of its first few places.</summary>
    public Seq<ByteSet> Lead { get; init; }

    public Region? Region { get; init; }

    /// <summary>In words: the character that starts a new element, so that other words continue the one before.</summary>
    public char? Marker { get; init; }

    /// <summary>The field that counts the leading zeros which this number has beyond those that it needs.</summary>
    public Field? Zeros { get; init; }

    /// <summary>For a field that is not on the wire, and only says how others are written: its value unless one is given.</summary>
    public int? Default { get; init; }

    /// <summary>For a repeated field: how many elements there are, by the fields before it.</summary>
    public SizeRule? Count { get; init; }

    /// <summary>The spellings of its prefix, where that is a keyword which has several or is read in any case.</summary>
    public LiteralItem? Keyword { get; init; }

    public bool IsSecret { get; init; }

    /// <summary>Whether the host counts it, and the device echoes it.</summary>
    public bool IsSequence { get; init; }

    /// <summary>The right that a request needs to give this field.</summary>
    public RightUse? Right { get; init; }

    /// <summary>The size of one element with its prefix and suffix, when all have the same.</summary>
    public int? ElementLength => Keyword?.Spellings.Count > 1 ? null : Prefix.Length + Codec.FixedLength + Suffix.Length;

    /// <summary>For text or bytes: how many bytes an element has, by the fields before it.</summary>
    public SizeRule? Size => (Codec as TextCodec)?.Size ?? (Codec as NumberCodec)?.Size;

    public bool HoldsCatchAll => CatchAll != CatchAll.No || Codec is MessageCodec { Type.HoldsCatchAll: true };

    /// <summary>The formulas that say whether it is there, and how much of it.</summary>
    public IEnumerable<BoundExpression> Formulas => new[] { When, Size?.Formula, Count?.Formula }.OfType<BoundExpression>();
}
