using Trame.Text;

namespace Trame.Conformance.Formats;

/// <summary>Undoes what word processors and PDF readers do to text.</summary>
internal static class PlainText
{
    public static string Of(string text) => string.Create(text.Length, text, CopyPlain);

    private static void CopyPlain(Span<char> plain, string source)
    {
        for (int i = 0; i < plain.Length; i++)
        {
            plain[i] = Typography.Plain(source[i]);
        }
    }
}
