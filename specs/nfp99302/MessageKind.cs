namespace Trame.Specs.Nfp99302;

internal enum MessageKind
{
    Selection,
    Block,
    Ack,
    Nak,

    /// <summary>An information message that did not arrive whole.</summary>
    DamagedBlock,
}
