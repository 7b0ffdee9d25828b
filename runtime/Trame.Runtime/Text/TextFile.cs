using System.Text;
using System.Text.Unicode;

namespace Trame.Text;

/// <summary>Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.</summary>
public static class TextFile
{
    /// <summary>Reads a whole file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="maxBytes">The largest size that is accepted.</param>
    /// <exception cref="IOException">
    /// The file is missing, a folder, forbidden or too large. The message names it and says which.
    /// </exception>
    public static string Read(string path, long maxBytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxBytes);
        using FileStream file = Open(path);
        using var content = new MemoryStream();

        // Counted as it comes, since a pipe has no length.
        byte[] buffer = new byte[16 * 1024];
        for (int count = file.Read(buffer); count > 0; count = file.Read(buffer))
        {
            if (content.Length + count > maxBytes)
            {
                string why = FormattableString.Invariant($"it is larger than the limit of {maxBytes:N0} bytes");
                throw new IOException($"Cannot read '{path}': {why}.");
            }

            content.Write(buffer, 0, count);
        }

        return Decode(content.GetBuffer().AsSpan(0, (int)content.Length));
    }

    /// <summary>Decodes the bytes of a whole file. The byte-order mark is left out, and line ends stay as they are.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = TextEncodings.Detect(bytes, out int markLength);
        bool isLegacy = encoding == TextEncodings.LenientUtf8 && markLength == 0 && !Utf8.IsValid(bytes);
        return isLegacy ? TextEncodings.Windows1252.GetString(bytes) : encoding.GetString(bytes[markLength..]);
    }

    private static FileStream Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception cause) when (cause is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new FileNotFoundException($"Cannot read '{path}': there is no such file.", path, cause);
        }
        catch (UnauthorizedAccessException cause)
        {
            string why = Directory.Exists(path) ? "it is a folder" : "permission denied";
            throw new IOException($"Cannot read '{path}': {why}.", cause);
        }
    }
}
