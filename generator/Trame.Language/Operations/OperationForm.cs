namespace Trame.Language.Operations;

/// <summary>How an operation is written.</summary>
internal enum OperationForm
{
    /// <summary>A symbol before, between or around its operands.</summary>
    Operator,

    /// <summary>A name and its arguments, as in <c>abs(x)</c>.</summary>
    Function,

    /// <summary>A name alone, as in <c>timeout</c>.</summary>
    Name,
}
