using System.Collections.ObjectModel;

namespace Trame.Descriptors;

/// <summary>A spec's <c>delivery</c>: messages travel in the carriers' blocks, and each block is acknowledged.</summary>
public sealed class DeliveryDescriptor(IReadOnlyList<ByteString> ack, int sendings)
{
    /// <summary>What says yes to a bid or a block. The first spelling is written.</summary>
    public IReadOnlyList<ByteString> Ack { get; } = ack;

    /// <summary>The most times that one block, or one bid, is sent.</summary>
    public int Sendings { get; } = sendings;

    /// <summary>What says no. Without it, a damaged block gets silence.</summary>
    public IReadOnlyList<ByteString> Nak { get; init; } = [];

    /// <summary>The bytes that ask for the line, if any do.</summary>
    public IReadOnlyList<ByteString> Bid { get; init; } = [];

    /// <summary>A frame that asks for the line instead. Its fields take the settings of the same names.</summary>
    public TypeDescriptor? BidFrame { get; init; }

    /// <summary>What gives the line back, if anything does.</summary>
    public IReadOnlyList<ByteString> Release { get; init; } = [];

    /// <summary>How long a reply may take, where the standard says.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>How long a sender waits after a refused bid.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The field that numbers the blocks, or null.</summary>
    public string? Number { get; init; }

    /// <summary>The number that starts each transfer, or each message where there is no bid. Without it, numbers run on.</summary>
    public int? First { get; init; }

    /// <summary>The field that tells a message's last block from the others, or null when a message is one block.</summary>
    public BlockEnd? End { get; init; }

    /// <summary>How the device's answers travel.</summary>
    public AnswerDelivery Answers { get; init; }

    /// <summary>The clause of each line of the declaration that cites one, by that line's name. Its own is under the empty name.</summary>
    public IReadOnlyDictionary<string, string> Clauses { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    internal bool HasBid => Bid.Count > 0 || BidFrame is not null;

    internal IEnumerable<ByteString> Signals => [.. Ack, .. Nak, .. Bid, .. Release];

    internal string? ClauseOf(string line) => Clauses.GetValueOrDefault(line) ?? Clauses.GetValueOrDefault("");
}
