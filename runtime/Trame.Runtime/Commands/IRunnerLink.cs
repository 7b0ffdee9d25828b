namespace Trame.Commands;

/// <summary>The link of a runner that judges every byte itself. Nothing is dropped or waited out for it between exchanges.</summary>
internal interface IRunnerLink
{
    /// <summary>What paces its writes, which are not all made by exchanges.</summary>
    PacedLink Pacing { get; }

    /// <summary>What numbers its requests, since it has a new channel for each.</summary>
    SequenceCounter Counter { get; }

    /// <summary>Takes back what an exchange read past its end.</summary>
    void Unread(ReadOnlySpan<byte> bytes);
}
