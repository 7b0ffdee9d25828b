namespace Trame.Language.Operations;

internal static class OperationTable
{
    public static readonly IReadOnlyList<OperationInfo> All =
    [
        new(Operation.Or, "||") { Precedence = 1 },
        new(Operation.And, "&&") { Precedence = 2 },
        new(Operation.Equal, "==") { Precedence = 3 },
        new(Operation.NotEqual, "!=") { Precedence = 3 },
        new(Operation.Less, "<") { Precedence = 4 },
        new(Operation.LessOrEqual, "<=") { Precedence = 4 },
        new(Operation.Greater, ">") { Precedence = 4 },
        new(Operation.GreaterOrEqual, ">=") { Precedence = 4 },
        new(Operation.Range, "..") { Precedence = 5 },
        new(Operation.BitAnd, "&") { Precedence = 6 },
        new(Operation.Add, "+") { Precedence = 7 },
        new(Operation.Subtract, "-") { Precedence = 7 },
        new(Operation.Multiply, "*") { Precedence = 8 },
        new(Operation.Divide, "/") { Precedence = 8 },
        new(Operation.Remainder, "%") { Precedence = 8 },
        new(Operation.Not, "!"),
        new(Operation.Negate, "negate"),
        new(Operation.Choose, "?:"),
        new(Operation.Index, "[]"),
    ];

    public static OperationInfo Of(Operation operation) => All.First(row => row.Operation == operation);

    public static OperationInfo? Infix(string symbol) => All.FirstOrDefault(row => row.Precedence > 0 && row.Name == symbol);
}
