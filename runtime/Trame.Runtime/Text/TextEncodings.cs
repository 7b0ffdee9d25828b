using System.Text;

namespace Trame.Text;

/// <summary>Tells the encoding of a text from its first bytes.</summary>
internal static class TextEncodings
{
    private const int SampleLength = 4096;

    /// <summary>UTF-8 that reads an invalid byte as Windows-1252, for a text that cannot be seen whole or that mixes the two.</summary>
    public static Encoding LenientUtf8 { get; } = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new LegacyFallback());

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;

    public static Encoding Detect(ReadOnlySpan<byte> head, out int markLength)
    {
        (Encoding encoding, markLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (LenientUtf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (Guess(head[..Math.Min(head.Length, SampleLength)]), 0),
        };
        return encoding;
    }

    // In UTF-16, each Latin character has a zero on one side. Other text has no zeros.
    private static Encoding Guess(ReadOnlySpan<byte> head)
    {
        int zerosFirst = 0;
        int zerosSecond = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            zerosFirst += head[i] == 0 ? 1 : 0;
            zerosSecond += head[i + 1] == 0 ? 1 : 0;
        }

        // A few zeros, or as many on each side, are damage or data.
        bool isLopsided = Math.Abs(zerosSecond - zerosFirst) > head.Length / 8;
        if (!isLopsided)
        {
            return LenientUtf8;
        }

        return zerosSecond > zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new LegacyCharacters();
    }

    private sealed class LegacyCharacters : DecoderFallbackBuffer
    {
        private readonly Encoding _legacy = Windows1252;
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            _text = _legacy.GetString(bytesUnknown);
            _next = 0;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
            {
                return false;
            }

            _next--;
            return true;
        }
    }
}
