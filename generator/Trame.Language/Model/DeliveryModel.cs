namespace Trame.Language.Model;

/// <summary>How blocks are acknowledged: see the runtime's <c>DeliveryDescriptor</c>. A signal is its spellings.</summary>
internal sealed record DeliveryModel(Seq<string> Ack, int Sendings)
{
    public Seq<string> Nak { get; init; }

    public Seq<string> Bid { get; init; }

    public TypeRef? BidFrame { get; init; }

    public Seq<string> Release { get; init; }

    public TimeSpan? Timeout { get; init; }

    public TimeSpan? Pause { get; init; }

    public string? Number { get; init; }

    public int? First { get; init; }

    public BlockEnd? End { get; init; }

    public AnswerDelivery Answers { get; init; }

    /// <summary>The clause of each line that cites one. The declaration's own has no name.</summary>
    public Seq<(string Line, string Clause)> Clauses { get; init; }
}
