using System.Globalization;
using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>The backslash escapes of strings.</summary>
internal static class Escapes
{
    public static string Resolve(SourceSpan content, Reporter reporter)
    {
        string raw = content.File.Text.Substring(content.Start, content.Length);
        var value = new StringBuilder(raw.Length);
        for (int i = 0; i < raw.Length; i++)
        {
            if (raw[i] != '\\')
            {
                value.Append(raw[i]);
            }
            else if (i + 1 < raw.Length && "rnt0\\\"'".IndexOf(raw[i + 1]) is >= 0 and var known)
            {
                value.Append("\r\n\t\0\\\"'"[known]);
                i++;
            }
            else if (
                i + 3 < raw.Length
                && raw[i + 1] == 'x'
                && byte.TryParse(raw.Substring(i + 2, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out byte code)
            )
            {
                value.Append((char)code);
                i += 3;
            }
            else
            {
                reporter.Report(
                    DiagnosticKinds.BadToken,
                    new(content.File, content.Start + i, 1),
                    @"Unknown escape. Write \r, \n, \t, \0, \\, \"", \' or a byte such as \xE9."
                );
            }
        }

        return value.ToString();
    }
}
