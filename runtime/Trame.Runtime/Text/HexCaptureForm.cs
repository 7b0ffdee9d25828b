namespace Trame.Text;

/// <summary>One way of writing bytes as text.</summary>
internal abstract class HexCaptureForm
{
    /// <summary>Reads as far as the first line that is not blank, and tells the form from it.</summary>
    public static HexCaptureForm Detect(HexCaptureText text)
    {
        ReadOnlySpan<char> head;
        while (true)
        {
            head = text.Unread.TrimStart();
            text.Advance(text.Unread[..^head.Length].LastIndexOfAny('\r', '\n') + 1);
            if (text.IsComplete || text.Unread.Length >= HexCaptureText.MaxUnread || head.ContainsAny('\r', '\n'))
            {
                break;
            }

            text.ReadMore();
        }

        int end = head.IndexOfAny('\r', '\n');
        return HexCaptureDump.Recognises(text, end < 0 ? head : head[..end]) ? new HexCaptureDump(text)
            : HexCaptureTyped.HasName(head) ? new HexCaptureTyped(text)
            : new HexCaptureDigits(text);
    }

    /// <summary>Turns unread text into bytes. Gives 0 only when it can do nothing more with the text that is there.</summary>
    /// <param name="output">Room for at least <see cref="HexCaptureText.MaxUnread"/> bytes.</param>
    public abstract int Convert(Span<byte> output);

    protected static int ValueOf(char hexDigit) => (hexDigit & 0xF) + ((hexDigit >> 6) * 9);

    protected static byte ValueOf(char high, char low) => (byte)((ValueOf(high) << 4) | ValueOf(low));
}
