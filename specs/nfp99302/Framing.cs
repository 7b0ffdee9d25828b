using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>Picks the spec's frames for a mode and an address.</summary>
internal sealed record Framing(Mode Mode, string Address)
{
    private const byte DataBits = 0x7F;

    /// <summary>Whether bit 7 marks a character with wrong parity. A BCC is compared without that bit, so it would hide it.</summary>
    public bool ChecksParity { get; init; }

    public bool IsJoker => Mode != Mode.Terminal && Address.Contains(Joker, StringComparison.Ordinal);

    /// <summary>The mode as the standard writes it.</summary>
    public string ModeName => Mode.ToString().ToUpperInvariant();

    public static byte WithoutParity(byte value) => (byte)(value & DataBits);

    public static bool IsFill(byte value) => Descriptor.Fill.Span.Contains(value);

    /// <summary>Reads an acknowledgement of either sign, in BASE or TEST mode.</summary>
    /// <remarks>When it fails, <paramref name="message"/> still has the sign that the first byte shows.</remarks>
    public static DecodeResult TryReadAcknowledgement(Mode mode, ReadOnlySpan<byte> source, out LineMessage message)
    {
        DecodeResult negative = TryReadNak(mode, source, out int refused);
        if (negative.Offset > 0)
        {
            message = new LineMessage(MessageKind.Nak, mode, Number: refused);
            return negative;
        }

        DecodeResult positive = TryReadAck(mode, source, out int acknowledged);
        message = new LineMessage(MessageKind.Ack, mode, Number: acknowledged);
        return positive;
    }

    public DecodeResult TryReadBlock(ReadOnlySpan<byte> source, out LineMessage message)
    {
        if (Mode == Mode.Base)
        {
            DecodeResult result = Block.TryDecode(source, out Block block);
            message = LineMessage.Of(block);
            return result;
        }

        DecodeResult testResult = TestBlock.TryDecode(source, out TestBlock testBlock);
        message = LineMessage.Of(testBlock);
        return testResult;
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
        if (!IsValid(frame) || HoldsTestStart(question))
        {
            throw Unsendable("question");
        }

        byte[] bytes = frame.Encode();
        bool looksLikeAcknowledgement = Mode == Mode.Terminal && TryReadAcknowledgement(Mode.Test, bytes, out _).IsSuccess;
        return looksLikeAcknowledgement ? throw Unsendable("question") : bytes;
    }

    /// <summary>Whether bytes start as this station's first block does, whatever follows.</summary>
    public bool StartsFirstBlock(ReadOnlySpan<byte> bytes)
    {
        // A block's header is as long in BASE mode as in TEST mode.
        return Blocks("", blockSize: 1) is [byte[] empty] && bytes.StartsWith(empty.AsSpan(0, TestStart.MaxLength));
    }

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

    /// <summary>Splits a text into blocks; in TERMINAL mode, into one.</summary>
    /// <returns>Null when it holds what the other side would take for framing.</returns>
    public List<byte[]>? Blocks(string text, int blockSize, bool isForSlave = false)
    {
        List<string> pieces = [.. text.Chunk(blockSize).Select(piece => new string(piece)).DefaultIfEmpty("")];
        List<IMessage> frames = [.. pieces.Select((piece, index) => BlockOf(piece, index, isLast: index == pieces.Count - 1))];
        if ((isForSlave && pieces.Any(MisleadsSlave)) || !frames.All(IsValid))
        {
            return null;
        }

        List<byte[]> blocks = [.. frames.Select(frame => frame.Encode())];
        if (Mode != Mode.Terminal)
        {
            return blocks;
        }

        byte[] whole = [.. blocks.SelectMany(block => block), .. default(TerminalAck).Encode()];
        return [whole];
    }

    /// <summary>The text itself is left out: it may hold a password.</summary>
    public ArgumentException Unsendable(string what)
    {
        string rule = Mode switch
        {
            Mode.Base => $"a message holds at most {BlockData} ASCII characters, and no STX, ETX, ENQ or ETB",
            Mode.Test => $"a message holds at most {BlockData} printable characters, no ! or +, "
                + "and no dash followed by three characters and a digit",
            _ => $"it holds at most {BlockData} printable characters, and nothing that starts a TEST message",
        };
        return new ArgumentException($"The {what} cannot be sent in {ModeName} mode: {rule}.");
    }

    private static bool IsValid(IMessage frame) => frame.Validate().Count == 0;

    private static DecodeResult TryReadAck(Mode mode, ReadOnlySpan<byte> source, out int number)
    {
        if (mode == Mode.Base)
        {
            DecodeResult result = Ack.TryDecode(source, out Ack ack);
            number = ack.Number;
            return result;
        }

        DecodeResult testResult = TestAck.TryDecode(source, out TestAck testAck);
        number = testAck.Number;
        return testResult;
    }

    private static DecodeResult TryReadNak(Mode mode, ReadOnlySpan<byte> source, out int number)
    {
        if (mode == Mode.Base)
        {
            DecodeResult result = Nak.TryDecode(source, out Nak nak);
            number = nak.Number;
            return result;
        }

        DecodeResult testResult = TestNak.TryDecode(source, out TestNak testNak);
        number = testNak.Number;
        return testResult;
    }

    private IMessage BlockOf(string piece, int index, bool isLast) =>
        Mode switch
        {
            Mode.Base => new Block(Address, index % BlockNumbers, piece, isLast ? BlockEnd.Last : BlockEnd.More),
            Mode.Test => new TestBlock(Address, index % BlockNumbers, piece, isLast ? TestBlockEnd.Last : TestBlockEnd.More),
            _ => new TerminalText(piece),
        };

    /// <summary>A slave in TEST mode ends a message at CR and starts one at a dash, in a block as in a question.</summary>
    private bool MisleadsSlave(string piece) => Mode == Mode.Test && (!IsValid(new TestSelection(Address, piece)) || HoldsTestStart(piece));

    private bool HoldsTestStart(string text)
    {
        // A BASE message is read to its end, whatever it holds.
        if (Mode == Mode.Base)
        {
            return false;
        }

        ReadOnlySpan<byte> bytes = ByteString.FromText(text).Span;
        for (int at = 0; at + TestStart.MaxLength <= bytes.Length; at++)
        {
            if (TestStart.TryDecode(bytes.Slice(at, TestStart.MaxLength), out _).IsSuccess)
            {
                return true;
            }
        }

        return false;
    }
}
