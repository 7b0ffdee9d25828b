using Trame.Text;

namespace Trame.Language.Text;

/// <summary>A spec's text, with what word processors do to quotes, spaces and hyphens undone.</summary>
internal sealed class SourceFile
{
    private readonly List<int> _lineStarts = [0];

    public SourceFile(string path, string text)
    {
        Path = path;
        char[] characters = text.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = Typography.Plain(characters[i]);
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                _lineStarts.Add(i + 1);
            }
        }

        Text = new string(characters);
    }

    public string Path { get; }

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
}
