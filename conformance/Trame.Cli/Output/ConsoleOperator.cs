using System.Globalization;
using Trame.Conformance;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Asks the person at the terminal to act on the device, and what it shows. Answers may be English or French.</summary>
internal sealed class ConsoleOperator(RunPrinter printer, Translator words) : IOperator
{
    private const int DigitsOfAThousand = 3;

    private static readonly string[] Yes = ["y", "yes", "o", "oui"];
    private static readonly string[] No = ["n", "no", "non"];
    private static readonly string[] Skip = ["s", "skip", "p", "passer"];
    private static readonly string[] SkipAll = ["a", "all", "t", "tout"];

    private Task<string?>? _unfinishedRead;
    private bool _hasLeft;

    public async Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken)
    {
        string? answer = await AskAsync(Prompts.Confirm.With(part, expected), IsYesOrNo, cancellationToken);
        return answer is null ? null : Yes.Contains(answer);
    }

    public async Task<bool> OperateAsync(string action, CancellationToken cancellationToken)
    {
        string? answer = await AskAsync(Prompts.Operate.With(action), IsYesOrNo, cancellationToken);
        return answer is not null && Yes.Contains(answer);
    }

    public async Task<decimal?> ReadAsync(string part, CancellationToken cancellationToken)
    {
        string? answer = await AskAsync(Prompts.Read.With(part), IsClearNumber, cancellationToken);
        return answer is null ? null : NumberIn(answer);
    }

    private static bool IsYesOrNo(string answer) => Yes.Contains(answer) || No.Contains(answer);

    /// <summary>1,050 is a thousand times more to some than to others, and a device must not fail for that.</summary>
    private bool IsClearNumber(string answer)
    {
        if (answer.Split(',') is [_, { Length: DigitsOfAThousand }])
        {
            Terminal.Prompt($"{words.Of(Prompts.UnclearComma)} ");
            return false;
        }

        return NumberIn(answer) is not null;
    }

    private static decimal? NumberIn(string answer)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        string plain = answer.Replace(" ", "").Replace(',', '.');
        return decimal.TryParse(plain, Style, CultureInfo.InvariantCulture, out decimal number) ? number : null;
    }

    /// <summary>A terminal that fails leaves the case undecided, and does not cost the run its report.</summary>
    private static string? ReadLine()
    {
        try
        {
            return Console.ReadLine();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Terminal.Complain($"Cannot read the terminal: {error.Message}");
            return null;
        }
    }

    /// <returns>The first answer that fits, in lower case, or null if the operator skips.</returns>
    private async Task<string?> AskAsync(Phrase prompt, Func<string, bool> fits, CancellationToken cancellationToken)
    {
        while (!_hasLeft)
        {
            printer.ClearProgress();
            Terminal.Prompt($"{words.Of(prompt)} ");
            string? answer = await NextLineAsync(cancellationToken);
            _hasLeft = answer is null || SkipAll.Contains(answer);
            if (answer is null || _hasLeft || Skip.Contains(answer))
            {
                break;
            }

            if (fits(answer))
            {
                return answer;
            }
        }

        return null;
    }

    /// <summary>Reading a line cannot be cancelled, so one that an interruption left behind serves the next question.</summary>
    private async Task<string?> NextLineAsync(CancellationToken cancellationToken)
    {
        _unfinishedRead ??= Task.Run(ReadLine, CancellationToken.None);
        string? line = await _unfinishedRead.WaitAsync(cancellationToken);
        _unfinishedRead = null;
        return line?.Trim().ToLowerInvariant();
    }
}
