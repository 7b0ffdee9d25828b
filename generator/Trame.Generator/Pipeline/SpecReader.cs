using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Trame.Language.Text;

namespace Trame.Generator.Pipeline;

/// <summary>Gives a spec's text, also where the compiler has guessed its encoding wrong.</summary>
internal static class SpecReader
{
    public static string? Read(AdditionalText file, CancellationToken cancellationToken)
    {
        string? text = file.GetText(cancellationToken)?.ToString();

        // Windows-1252 arrives with U+FFFD or C1 controls in it, and UTF-16 without a byte-order mark full of NULs, or not at all.
        bool isSuspect = text is null || text.Any(character => character is '\0' or '\uFFFD' or (>= '\u0080' and <= '\u009F'));
        return isSuspect && ReadBytes(file.Path) is { } bytes ? Decode(bytes) : text;
    }

    private static string Decode(byte[] bytes)
    {
        int evenZeros = bytes.Where((value, index) => value == 0 && index % 2 == 0).Count();
        int oddZeros = bytes.Count(value => value == 0) - evenZeros;
        if (Math.Abs(evenZeros - oddZeros) > bytes.Length / 8)
        {
            return (oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(bytes);
        }

        try
        {
            return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            int mark = bytes.Take(3).SequenceEqual(Encoding.UTF8.GetPreamble()) ? 3 : 0;
            return CodePagesEncodingProvider.Instance.GetEncoding(1252).GetString(bytes, mark, bytes.Length - mark);
        }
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
            return new FileInfo(path) is { Exists: true, Length: > 0 and <= Limits.SpecCharacters * 4L } ? File.ReadAllBytes(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
