namespace Trame.Cli.Errors;

internal enum ExitCode
{
    Success = 0,

    /// <summary>A case failed, or the input or the spec has errors.</summary>
    Failure = 1,

    Usage = 2,

    /// <summary>The target could not be reached, the link was lost, or nothing could be judged.</summary>
    NotJudged = 3,
}
