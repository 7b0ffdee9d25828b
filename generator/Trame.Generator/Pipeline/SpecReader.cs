using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Trame.Language.Text;

namespace Trame.Generator.Pipeline;

/// <summary>Gives a spec's text, also where the compiler has guessed its encoding wrong.</summary>
internal static class SpecReader
{
    private const int Windows1252 = 1252;
    private const long MostBytes = Limits.SpecCharacters * 4L;

    public static string? Read(AdditionalText file, CancellationToken cancellationToken)
    {
        string? text = file.GetText(cancellationToken)?.ToString();
        if (text is not null && !text.Any(BetraysWrongEncoding))
        {
            return text;
        }

        byte[]? bytes = ReadBytes(file.Path);
        return bytes is null ? text : Decode(bytes);
    }

    // Windows-1252 arrives with U+FFFD or C1 controls in it, and UTF-16 without a byte-order mark full of NULs, or not at all.
    private static bool BetraysWrongEncoding(char character) => character is '\0' or '\uFFFD' or (>= '\u0080' and <= '\u009F');

    private static string Decode(byte[] bytes)
    {
        if (GuessUtf16(bytes) is { } utf16)
        {
            return utf16.GetString(bytes);
        }

        try
        {
            return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            // An editor may keep the mark of UTF-8 on a file that it saves in another encoding.
            byte[] mark = Encoding.UTF8.GetPreamble();
            int start = bytes.Take(mark.Length).SequenceEqual(mark) ? mark.Length : 0;
            return CodePagesEncodingProvider.Instance.GetEncoding(Windows1252).GetString(bytes, start, bytes.Length - start);
        }
    }

    /// <summary>A spec is mostly ASCII, so in UTF-16 every other byte is zero. Which of the two tells the byte order.</summary>
    private static Encoding? GuessUtf16(byte[] bytes)
    {
        int evenZeros = bytes.Where((value, index) => value == 0 && index % 2 == 0).Count();
        int oddZeros = bytes.Count(value => value == 0) - evenZeros;
        int quarterOfCharacters = bytes.Length / sizeof(char) / 4;
        if (Math.Abs(evenZeros - oddZeros) <= quarterOfCharacters)
        {
            return null;
        }

        return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035",
        Justification = "The compiler gives only text, and has lost the bytes. It tracks this same file for changes."
    )]
    private static byte[]? ReadBytes(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > 0 and <= MostBytes } ? File.ReadAllBytes(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
