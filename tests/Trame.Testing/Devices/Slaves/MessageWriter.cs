using static Trame.Testing.Devices.Ascii;
using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

/// <summary>Lays out the slave's messages, as the table of clause 9 has them.</summary>
internal sealed class MessageWriter(SlaveBuild build)
{
    private SlaveFault Fault => build.Fault;

    public string Positive(Mode mode) =>
        (Fault, mode) switch
        {
            (SilentInsteadOfAck, _) => "",
            (AckWithoutNumber, Mode.Base) => $"{Ack}",
            (AcknowledgesBlockOne, Mode.Base) => $"{Ack}1",
            (BareAckInTestMode or SticksUntilItGivesUp, Mode.Test) => "!",
            (NumberedAckInTerminalMode, Mode.Terminal) => "!0",
            (_, Mode.Base) => $"{Ack}0",
            (_, Mode.Test) => "!0",
            _ => "!",
        };

    public string Negative(Mode mode) =>
        (Fault, mode) switch
        {
            (SilentInsteadOfNak, _) => "",
            (NakWithoutNumber, Mode.Base) => $"{Nak}",
            (BareNakInTestMode or SticksUntilItGivesUp, Mode.Test) => "?",
            (_, Mode.Base) => $"{Nak}0",
            (_, Mode.Test) => "?0",
            _ => "?",
        };

    public string NotUnderstood(Mode mode) =>
        (Fault, mode) switch
        {
            (RefusesUnknownCommands, _) or (RefusesUnknownCommandsInTerminalMode, Mode.Terminal) => Negative(mode),
            (AcknowledgesUnknownCommands, _) => Positive(mode),
            (BackslashForUnknownCommands, _) => "\\",
            _ => "",
        };

    public string TerminalAnswer(string text) =>
        Fault switch
        {
            TerminalAnswerLacksItsEnd => text + "\r\n",
            TerminalAnswerInBlocks when text.Length > build.BlockData => text[..build.BlockData] + "+",
            _ => text + "!",
        };

    public Block[] Blocks(Mode mode, string text)
    {
        int size = (Fault, mode) switch
        {
            (NeverSplitsAnAnswer, _) or (NeverSplitsInTestMode, Mode.Test) => text.Length,
            (BlocksOf257Characters, Mode.Base) => 250,
            _ => build.BlockData,
        };
        int stride = Fault switch
        {
            LosesACharacterBetweenBlocks => size + 1,
            RepeatsACharacterBetweenBlocks => size - 1,
            _ => size,
        };
        List<string> pieces = [.. text.Chunk(stride).Select((_, index) => string.Concat(text.Skip(index * stride).Take(size)))];
        if (build.EndsWithAnEmptyBlock && pieces.Count > 1)
        {
            pieces.Add("");
        }

        return
        [
            .. pieces.Select(
                (data, index) =>
                {
                    string separator = index == 0 ? build.SeparatorBeforeAnswer : build.SeparatorBeforeBlock;
                    string body = $"{Address(index)}{BlockNumber(index)}{separator}{data}";
                    bool isLast = index == pieces.Count - 1 && !(Fault == LastBlockEndsWithEtb && index > 0);
                    return new Block(BlockNumber(index), mode == Mode.Base ? BaseBlock(body, isLast) : TestBlock(body, isLast));
                }
            ),
        ];
    }

    private string Address(int index) =>
        Fault switch
        {
            AnswersFromAddressZero => "000",
            LaterBlocksCarryAnotherAddress when index > 0 => build.Address[1..] + build.Address[0],
            _ => build.Address,
        };

    private char BlockNumber(int index) =>
        (char)(
            '0'
            + Fault switch
            {
                NumbersBlocksFromOne => (index + 1) % 10,
                NumbersEveryBlockZero => 0,
                WrapsAfterBlockEight => index % 9,
                WrapsToBlockOne when index > 9 => ((index - 1) % 9) + 1,
                NeverWraps => index,
                _ => index % 10,
            }
        );

    private string TestBlock(string body, bool isLast) =>
        (Fault, isLast) switch
        {
            (TestAnswerEndsWithCr, true) => $"-{body}\r",
            (TestAnswerHasABcc, true) => $"-{body}!{Bcc($"-{body}!")}",
            (TestBlocksEndWithEtb, false) => $"-{body}{Etb}",
            _ => $"-{body}{(isLast ? '!' : '+')}",
        };

    private string BaseBlock(string body, bool isLast)
    {
        string block = $"{(Fault == AnswerStartsWithEnq ? Enq : Stx)}{body}{(isLast ? Etx : Etb)}";
        return block + Bcc(block);
    }

    private char Bcc(string block)
    {
        int sum = block.Sum(character => character);
        return (char)(
            (build.SendsEightBitBcc ? 0xFF : 0x7F)
            & Fault switch
            {
                SendsXorForTheBcc or ChecksAndSendsXorForTheBcc => block.Aggregate(0, (xor, character) => xor ^ character),
                LeavesStxOutOfTheBcc => sum - block[0],
                LeavesEtxOutOfTheBcc => sum - block[^1],
                SumsEtxInPlaceOfEtb => sum - block[^1] + Etx,
                KeepsTheBccPrintable when (sum & 0x7F) < ' ' => sum + ' ',
                _ => sum,
            }
        );
    }
}
