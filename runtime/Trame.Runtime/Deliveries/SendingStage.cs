namespace Trame.Deliveries;

/// <summary>How far the sending of one message has come.</summary>
internal enum SendingStage
{
    /// <summary>It waits for the line to be free, or for a pause to end.</summary>
    Waiting,

    Bidding,

    /// <summary>A block is out, and its reply is awaited.</summary>
    Sending,

    Delivered,

    Failed,
}
