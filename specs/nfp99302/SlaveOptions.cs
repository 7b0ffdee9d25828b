namespace Trame.Specs.Nfp99302;

/// <summary>What the standard leaves to a slave.</summary>
public sealed record SlaveOptions
{
    /// <summary>The most data that it puts in a block, from 1 to 249.</summary>
    public int BlockSize { get; init; } = Nfp99302Protocol.BlockData;

    /// <summary>The longest download that it takes, in bytes.</summary>
    public int MaxDownloadLength { get; init; } = 65_535;

    /// <summary>The pause after which an unfinished BASE message is dropped, so that the other modes are heard again.</summary>
    public TimeSpan CharacterTimeout { get; init; } = TimeSpan.FromSeconds(5);
}
