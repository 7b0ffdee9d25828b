using System.CommandLine;
using System.CommandLine.Parsing;
using Trame.Text;

namespace Trame.Cli;

/// <summary>What is wrong with a command line, in words that quote no password.</summary>
internal static class UsageErrors
{
    public static List<string> Of(ParseResult parsed)
    {
        // The parser takes a mistyped option for an argument, which 'send' would pass to a device.
        Command command = parsed.CommandResult.Command;
        List<string> unknown =
        [
            .. parsed
                .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
                .Where(token => token.Type == TokenType.Argument && token.Value is ['-', '-', >= 'a' and <= 'z', ..])
                .Select(token => token.Value.Split('=')[0]),
        ];
        if (unknown.Count > 0)
        {
            return
            [
                .. unknown.Select(name =>
                    command.Options.Any(option => option.Name == name)
                        ? $"The option before {name} lacks its value."
                        : $"Unknown option '{name}'.{Spelling.Suggest(name, command.Options.Select(option => option.Name))}"
                ),
            ];
        }

        // The rest of a setting that lacks its quotes is left over.
        return parsed.Errors.Count > 0 && parsed.UnmatchedTokens.Any(token => token.Contains('=', StringComparison.Ordinal))
            ? ["An argument with = is left over. Put --set before each setting, and one that has spaces between quotes."]
            : [.. parsed.Errors.Select(error => error.Message).Distinct()];
    }
}
