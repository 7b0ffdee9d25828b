namespace Trame.Conformance.Tap;

/// <summary>What a case can take from outside the line. Its word starts a line of <see cref="Direction.Input"/>.</summary>
internal enum InputKind
{
    /// <summary>What an operator saw.</summary>
    Operator,

    /// <summary>The seconds since the case began.</summary>
    Elapsed,
}
