using Trame.Text;

namespace Trame.Language.Text;

/// <summary>A spec's text, and where its lines start.</summary>
internal sealed class SourceFile
{
    private readonly List<int> _lineStarts = [0];

    public SourceFile(string path, string written)
    {
        Path = path;
        Written = written;

        char[]? plain = null;
        for (int i = 0; i < written.Length; i++)
        {
            char meant = Typography.Plain(written[i]);
            if (meant != written[i])
            {
                plain ??= written.ToCharArray();
                plain[i] = meant;
            }

            if (EndsLine(written, i))
            {
                _lineStarts.Add(i + 1);
            }
        }

        Text = plain is null ? written : new string(plain);
    }

    public string Path { get; }

    /// <summary>The text as it stands in the file.</summary>
    public string Written { get; }

    /// <summary>The text with what word processors do to quotes, spaces and hyphens undone. Offsets are the same in both.</summary>
    public string Text { get; }

    public string Name => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public LinePosition PositionOf(int offset)
    {
        int found = _lineStarts.BinarySearch(offset);
        int line = found >= 0 ? found : ~found - 1;
        return new LinePosition(line, offset - _lineStarts[line]);
    }

    /// <summary>The text from an offset to the end of its line, cut to a length fit to show.</summary>
    public string RestOfLine(int offset)
    {
        const int Longest = 200;
        int length = Math.Min(Longest, Text.Length - offset);
        int end = Text.IndexOfAny(['\r', '\n'], offset, length);
        return Text.Substring(offset, end < 0 ? length : end - offset).Replace('\t', ' ').TrimEnd();
    }

    private static bool EndsLine(string text, int at)
    {
        bool isBeforeLineFeed = at + 1 < text.Length && text[at + 1] == '\n';
        return text[at] == '\n' || (text[at] == '\r' && !isBeforeLineFeed);
    }
}
