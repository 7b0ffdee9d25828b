namespace Trame.Language.Model;

/// <summary>Whether an alternative takes bytes that an earlier one takes too.</summary>
internal enum CatchAll
{
    No,

    /// <summary>It is read when no earlier one fits.</summary>
    Behind,

    /// <summary>It runs up to a delimiter, so it is also read when an earlier one fits only its start.</summary>
    WhenLonger,
}
