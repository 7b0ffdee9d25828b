namespace Trame.Text;

/// <summary>One way of writing bytes as text.</summary>
internal abstract class HexCaptureForm
{
    /// <summary>Tells the form from the first line that is not blank where it can, so that a live capture is not held up.</summary>
    public static HexCaptureForm Detect(HexCaptureText text)
    {
        ReadOnlySpan<char> line = ReadFirstLine(text);
        if (HexCaptureDump.Recognises(text, line))
        {
            return new HexCaptureDump(text);
        }

        // What is neither is read as hex, whose errors say what is wrong with it.
        bool isTyped = !HexCaptureDigits.Recognises(line) && FindName(text);
        return isTyped ? new HexCaptureTyped(text) : new HexCaptureDigits(text);
    }

    /// <summary>Turns unread text into bytes. Gives 0 only when it can do nothing more with the text that is there.</summary>
    /// <param name="output">Room for at least <see cref="HexCaptureText.MaxUnread"/> bytes.</param>
    public abstract int Convert(Span<byte> output);

    // A letter of either case has bit 6 set, and 1 to 6 in its low bits.
    protected static int ValueOf(char hexDigit) => (hexDigit & 0xF) + ((hexDigit >> 6) * 9);

    protected static byte ValueOf(char high, char low) => (byte)((ValueOf(high) << 4) | ValueOf(low));

    private static ReadOnlySpan<char> ReadFirstLine(HexCaptureText text)
    {
        while (true)
        {
            int blanks = text.Unread.Length - text.Unread.TrimStart().Length;
            text.Advance(text.Unread[..blanks].LastIndexOfAny('\r', '\n') + 1);
            ReadOnlySpan<char> head = Head(text).TrimStart();
            int end = head.IndexOfAny('\r', '\n');
            if (end >= 0 || IsHeadWhole(text))
            {
                return end < 0 ? head : head[..end];
            }

            text.ReadMore();
        }
    }

    private static bool FindName(HexCaptureText text)
    {
        while (!HexCaptureTyped.HasName(Head(text)))
        {
            if (IsHeadWhole(text))
            {
                return false;
            }

            text.ReadMore();
        }

        return true;
    }

    private static ReadOnlySpan<char> Head(HexCaptureText text) => text.Unread[..Math.Min(text.Unread.Length, HexCaptureText.MaxUnread)];

    private static bool IsHeadWhole(HexCaptureText text) => text.IsComplete || text.Unread.Length >= HexCaptureText.MaxUnread;
}
