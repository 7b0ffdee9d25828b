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
        IEnumerable<Token> beforeDoubleDash = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        List<Token> mistaken = [.. beforeDoubleDash.Where(LooksLikeOption)];
        if (mistaken.Count > 0)
        {
            return [.. mistaken.Select(token => Explain(token, parsed.CommandResult.Command))];
        }

        // The rest of a setting that lacks its quotes is left over.
        if (parsed.Errors.Count > 0 && parsed.UnmatchedTokens.Any(token => token.Contains('=', StringComparison.Ordinal)))
        {
            return ["An argument with = is left over. Put --set before each setting, and one that has spaces between quotes."];
        }

        return [.. parsed.Errors.Select(error => error.Message).Distinct()];
    }

    private static bool LooksLikeOption(Token token) => token is { Type: TokenType.Argument, Value: ['-', '-', >= 'a' and <= 'z', ..] };

    private static string Explain(Token mistaken, Command command)
    {
        string name = mistaken.Value.Split('=')[0];
        List<string> options = [.. command.Options.Select(option => option.Name)];
        string nearMatch = Spelling.Suggest(name, options);
        return options.Contains(name) ? $"The option before {name} lacks its value." : $"Unknown option '{name}'.{nearMatch}";
    }
}
