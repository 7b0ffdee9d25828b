using Trame.Conformance;

namespace Trame.Cli.Output;

/// <summary>Asks the person at the terminal what the device shows.</summary>
internal sealed class ConsoleOperator(RunPrinter printer) : IOperator
{
    public async Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken)
    {
        printer.ClearProgress();
        while (true)
        {
            Terminal.Prompt($"Does {part} show {expected}? [y]es, [n]o, [s]kip: ");

            // Reading a line cannot be cancelled, so it is left behind when the run is interrupted.
            string? answer = await Task.Run(ReadLine, CancellationToken.None).WaitAsync(cancellationToken);
            switch (answer?.Trim().ToLowerInvariant())
            {
                case "y" or "yes" or "o" or "oui":
                    return true;
                case "n" or "no" or "non":
                    return false;
                case "s" or "skip" or null:
                    return null;
            }
        }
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
}
