using System.Text;

namespace Trame.Text;

/// <summary>
/// Reads bytes that were written down as text: in hex, as the output of <c>hexdump -C</c> or <c>xxd</c>, or in <see cref="Notation"/>.
/// </summary>
public static class HexCapture
{
    /// <summary>
    /// Gives the bytes that a text stands for, in constant memory. Its form and its encoding are told from how it starts.
    /// </summary>
    /// <param name="input">The text. Disposing the result disposes it.</param>
    /// <returns>
    /// A stream whose reads throw <see cref="FormatException"/>, with line, column and cause, where the text is malformed or ambiguous.
    /// </returns>
    public static Stream Open(Stream input)
    {
        ArgumentNullException.ThrowIfNull(input);
        return new HexCaptureStream(input);
    }

    /// <summary>Whether an input is text such as <c>&lt;SOH&gt;0101&lt;GS&gt;</c>, for <see cref="Open"/>, and not raw bytes.</summary>
    /// <param name="head">Its first bytes, cut anywhere. A few hundred are enough.</param>
    public static bool LooksTyped(ReadOnlySpan<byte> head)
    {
        Encoding encoding = TextEncodings.Detect(head, out int markLength);
        char[] characters = new char[encoding.GetMaxCharCount(head.Length)];
        int count = encoding.GetDecoder().GetChars(head[markLength..], characters, flush: false);
        ReadOnlySpan<char> text = characters.AsSpan(0, count);
        foreach (char character in text)
        {
            if (character is < ' ' and not ('\t' or '\r' or '\n'))
            {
                return false;
            }
        }

        return HexCaptureTyped.HasName(text);
    }
}
