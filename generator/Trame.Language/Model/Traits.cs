namespace Trame.Language.Model;

/// <summary>What the runtime must know of a type to find it on a line and to keep its secrets: see its <c>WireTraits</c>.</summary>
internal sealed record Traits
{
    public bool StartsWithFixedBytes { get; init; }

    public bool HasStartMarker { get; init; }

    public bool HasChecksum { get; init; }

    public bool NeedsEightBits { get; init; }

    public bool HoldsSecret { get; init; }

    public Seq<string> Terminators { get; init; }

    public bool HoldsTerminator { get; init; }

    public string Trailer { get; init; } = "";

    public Seq<string> Escapes { get; init; }

    public Seq<Rewriting> Rewritings { get; init; }

    public Seq<int> CodePages { get; init; }

    public string SharedFlag { get; init; } = "";

    /// <summary>Whether its bytes are better shown in hex than as text.</summary>
    public bool IsBinary { get; init; }

    /// <summary>Whether it has a field that is written in characters, at any depth.</summary>
    public bool HasText { get; init; }
}
