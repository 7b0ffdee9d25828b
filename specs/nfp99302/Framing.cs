using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>Picks the spec's frames for a mode and an address.</summary>
internal sealed record Framing(Mode Mode, string Address)
{
    /// <summary>Whether bit 7 marks a character with wrong parity. A BCC is compared without that bit, so it would hide it.</summary>
    public bool ChecksParity { get; init; }

    public bool IsJoker => Mode != Mode.Terminal && Address.Contains(Joker, StringComparison.Ordinal);

    /// <summary>Reads an acknowledgement of either sign, in BASE or TEST mode.</summary>
    public static DecodeResult TryReadAcknowledgement(Mode mode, ReadOnlySpan<byte> source, out LineMessage message)
    {
        (DecodeResult positive, int acknowledged) =
            mode == Mode.Base
                ? (Ack.TryDecode(source, out Ack ack), ack.Number)
                : (TestAck.TryDecode(source, out TestAck testAck), testAck.Number);
        (DecodeResult negative, int refused) =
            mode == Mode.Base
                ? (Nak.TryDecode(source, out Nak nak), nak.Number)
                : (TestNak.TryDecode(source, out TestNak testNak), testNak.Number);
        bool isNegative = negative.Offset > 0;
        message = new(isNegative ? MessageKind.Nak : MessageKind.Ack, mode, Number: isNegative ? refused : acknowledged);
        return isNegative ? negative : positive;
    }

    public DecodeResult TryReadBlock(ReadOnlySpan<byte> source, out LineMessage message)
    {
        DecodeResult result;
        (result, message) =
            Mode == Mode.Base
                ? (Block.TryDecode(source, out Block block), LineMessage.Of(block))
                : (TestBlock.TryDecode(source, out TestBlock testBlock), LineMessage.Of(testBlock));
        return result;
    }

    /// <exception cref="ArgumentException">The question cannot travel in this mode.</exception>
    public byte[] Selection(string question)
    {
        IMessage frame = Mode switch
        {
            Mode.Base => new Selection(Address, question),
            Mode.Test => new TestSelection(Address, question),
            _ => new TerminalQuestion(question),
        };
        bool isAcknowledgement =
            Mode == Mode.Terminal && frame.Validate().Count == 0 && TryReadAcknowledgement(Mode.Test, frame.Encode(), out _).IsSuccess;
        return frame.Validate().Count == 0 && !HoldsTestStart(question) && !isAcknowledgement
            ? frame.Encode()
            : throw Unsendable("question");
    }

    /// <summary>Whether bytes start as this station's first block does, whatever follows.</summary>
    public bool StartsFirstBlock(ReadOnlySpan<byte> bytes) =>
        Blocks("", blockSize: 1) is [byte[] empty] && bytes.StartsWith(empty.AsSpan(0, TestStart.MaxLength));

    public byte[] Acknowledgement(bool isPositive, int index)
    {
        int number = index % BlockNumbers;
        IMessage frame = (Mode, isPositive) switch
        {
            (Mode.Base, true) => new Ack(number),
            (Mode.Base, false) => new Nak(number),
            (Mode.Test, true) => new TestAck(number),
            (Mode.Test, false) => new TestNak(number),
            (_, true) => default(TerminalAck),
            _ => default(TerminalNak),
        };
        return frame.Encode();
    }

    /// <summary>Splits a text into blocks; in TERMINAL mode, into one. Gives null when it holds what the other side would take for framing.</summary>
    public List<byte[]>? Blocks(string text, int blockSize, bool isForSlave = false)
    {
        List<string> pieces = [.. text.Chunk(blockSize).Select(piece => new string(piece)).DefaultIfEmpty("")];
        List<IMessage> frames =
        [
            .. pieces.Select<string, IMessage>(
                (piece, index) =>
                    Mode switch
                    {
                        Mode.Base => new Block(
                            Address,
                            index % BlockNumbers,
                            piece,
                            index == pieces.Count - 1 ? BlockEnd.Last : BlockEnd.More
                        ),
                        Mode.Test => new TestBlock(
                            Address,
                            index % BlockNumbers,
                            piece,
                            index == pieces.Count - 1 ? TestBlockEnd.Last : TestBlockEnd.More
                        ),
                        _ => new TerminalText(piece),
                    }
            ),
        ];

        // A slave in TEST mode ends a message at CR and starts one at a dash, as it does for questions.
        bool misleadsSlave =
            isForSlave
            && Mode == Mode.Test
            && pieces.Any(piece => new TestSelection(Address, piece).Validate().Count > 0 || HoldsTestStart(piece));
        if (misleadsSlave || frames.Any(frame => frame.Validate().Count > 0))
        {
            return null;
        }

        return Mode == Mode.Terminal
            ?
            [
                [.. frames.SelectMany(frame => frame.Encode()), .. default(TerminalAck).Encode()],
            ]
            : [.. frames.Select(frame => frame.Encode())];
    }

    /// <summary>The text itself is left out: it may hold a password.</summary>
    public ArgumentException Unsendable(string what) =>
        new(
            Mode switch
            {
                Mode.Base =>
                    $"The {what} cannot be sent in BASE mode: a message holds at most {BlockData} ASCII characters, and no STX, ETX, ENQ or ETB.",
                Mode.Test =>
                    $"The {what} cannot be sent in TEST mode: a message holds at most {BlockData} printable characters, no ! or +, and no dash followed by three characters and a digit.",
                _ =>
                    $"The {what} cannot be sent in TERMINAL mode: it holds at most {BlockData} printable characters, and nothing that starts a TEST message.",
            }
        );

    private bool HoldsTestStart(string text) =>
        Mode != Mode.Base
        && ByteString.FromText(text) is var bytes
        && Enumerable
            .Range(0, Math.Max(0, text.Length - TestStart.MaxLength + 1))
            .Any(at => TestStart.TryDecode(bytes.Span.Slice(at, TestStart.MaxLength), out _).IsSuccess);
}
