namespace Trame.Conformance.Tap;

/// <summary>What a case can take from outside the line. Its word starts a line of <see cref="Direction.Input"/>.</summary>
internal enum InputKind
{
    /// <summary>What an operator saw or did.</summary>
    Operator,

    /// <summary>The number that an operator read.</summary>
    Reading,

    /// <summary>That a case wanted an operator, and there was none.</summary>
    Attended,

    /// <summary>The seconds since the case began.</summary>
    Elapsed,

    /// <summary>The sequence number of the next request, where it does not follow from the one before.</summary>
    Sequence,

    /// <summary>The speed that the line was set to, or why it was not.</summary>
    Baud,
}
