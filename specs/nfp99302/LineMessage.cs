namespace Trame.Specs.Nfp99302;

/// <summary>A message of any mode, as the procedures see it.</summary>
internal readonly record struct LineMessage(
    MessageKind Kind,
    Mode Mode,
    string Address = "",
    int Number = 0,
    string Text = "",
    bool IsLast = true
)
{
    public bool IsAcknowledgement => Kind is MessageKind.Ack or MessageKind.Nak;

    public static LineMessage Of(Block block) =>
        new(MessageKind.Block, Mode.Base, block.Address, block.Number, block.Text, block.End == BlockEnd.Last);

    public static LineMessage Of(TestBlock block) =>
        new(MessageKind.Block, Mode.Test, block.Address, block.Number, block.Text, block.End == TestBlockEnd.Last);
}
