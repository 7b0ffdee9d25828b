using System.Globalization;
using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>The backslash escapes of strings.</summary>
internal static class Escapes
{
    // What follows the backslash, and at the same index what that stands for.
    private const string Letters = "rnt0\\\"'";
    private const string Meanings = "\r\n\t\0\\\"'";

    private const string Advice = @"Unknown escape. Write \r, \n, \t, \0, \\, \"", \' or a byte such as \xE9.";

    public static string Resolve(SourceSpan content, Reporter reporter) => Resolve(content.Text, content, reporter);

    /// <summary>With typographic quotes, spaces and hyphens kept. The lexer has reported the wrong escapes.</summary>
    public static string ResolveAsWritten(SourceSpan content) => Resolve(content.Written, content, new Reporter());

    private static string Resolve(string raw, SourceSpan content, Reporter reporter)
    {
        var value = new StringBuilder(raw.Length);
        int at = 0;
        while (at < raw.Length)
        {
            if (Read(raw, at) is (char meaning, int length))
            {
                value.Append(meaning);
                at += length;
            }
            else
            {
                reporter.Report(DiagnosticKinds.BadToken, new SourceSpan(content.File, content.Start + at, 1), Advice);
                at++;
            }
        }

        return value.ToString();
    }

    /// <summary>One character of the value, and how many it is written with; null for an unknown escape.</summary>
    private static (char Meaning, int Length)? Read(string raw, int at)
    {
        if (raw[at] != '\\')
        {
            return (raw[at], 1);
        }

        int letter = at + 1 < raw.Length ? Letters.IndexOf(raw[at + 1]) : -1;
        if (letter >= 0)
        {
            return (Meanings[letter], @"\n".Length);
        }

        int length = @"\xE9".Length;
        if (at + length > raw.Length || raw[at + 1] != 'x')
        {
            return null;
        }

        string digits = raw.Substring(at + 2, 2);
        bool isByte = byte.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out byte code);
        return isByte ? ((char)code, length) : null;
    }
}
