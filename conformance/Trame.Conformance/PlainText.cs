namespace Trame.Conformance;

/// <summary>Undoes what word processors and PDF readers do to text.</summary>
internal static class PlainText
{
    public static string Of(string text) => string.Create(text.Length, text, (plain, source) =>
        {
            for (int i = 0; i < plain.Length; i++)
            {
                plain[i] = Text.Typography.Plain(source[i]);
            }
        });
}
