namespace Trame.Cli.Errors;

/// <summary>Ends the tool with a message for the user, and no stack trace.</summary>
internal sealed class ToolException(ExitCode code, string message) : Exception(message)
{
    public ExitCode Code { get; } = code;

    public static ToolException Usage(string message) => new(ExitCode.Usage, message);

    /// <inheritdoc cref="Guard{T}"/>
    public static void Guard(ExitCode code, Action work) => Guard<object?>(code, () =>
        {
            work();
            return null;
        });

    /// <summary>Runs some work whose complaints about text or files are the user's to mend.</summary>
    public static T Guard<T>(ExitCode code, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception mistake) when (mistake is FormatException or IOException or UnauthorizedAccessException)
        {
            throw new ToolException(code, mistake.Message);
        }
    }
}
