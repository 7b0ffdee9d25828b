using static Trame.Language.Operations.OperationForm;
using static Trame.Language.Operations.ValueKinds;

namespace Trame.Language.Operations;

/// <summary>
/// Every operator and function of formulas and scenarios. The parser, the type check and the kit's evaluator all work from it:
/// Trame.Conformance compiles this folder too.
/// </summary>
internal static class OperationTable
{
    // Alone, the name would be taken for the namespace.
    private const ValueKinds Text = ValueKinds.Text;

    // What is looked for in a text, put into one or read as one may be a number: it stands for its digits.
    private const ValueKinds Part = Textual | Number;

    private static readonly Signature[] Logic = [new([Flag, Flag], Flag)];
    private static readonly Signature[] Equality = [new([Any, Any], Flag)];
    private static readonly Signature[] OfNumber = [new([Number], Number)];
    private static readonly Signature[] Arithmetic = [new([Number, Number], Number)];
    private static readonly Signature[] TestOfText = [new([Textual, Part], Flag)];
    private static readonly Signature[] Order =
    [
        new([Number, Number], Flag),
        new([Duration, Duration], Flag),
        new([Moment, Moment], Flag),
        new([Date, Date], Flag),
        new([Time, Time], Flag),
    ];
    private static readonly Signature[] Sums =
    [
        new([Number, Number], Number),
        new([Duration, Duration], Duration),
        new([Moment, Duration], Moment),
        new([List, List], List),
    ];
    private static readonly Signature[] Differences =
    [
        new([Number, Number], Number),
        new([Duration, Duration], Duration),
        new([Moment, Duration], Moment),
        new([Moment, Moment], Duration),
    ];
    private static readonly Signature[] Products = [new([Number, Number], Number), new([Duration, Number], Duration)];
    private static readonly Signature[] Slices =
    [
        new([Textual, Number | Absent, Number | Absent], Text),
        new([List, Number | Absent, Number | Absent], List),
    ];

    private static readonly OperationInfo[] Rows =
    [
        // Operators.
        new(Operation.Or, "||", Operator, Logic) { Precedence = 1 },
        new(Operation.And, "&&", Operator, Logic) { Precedence = 2 },
        new(Operation.Equal, "==", Operator, Equality) { Precedence = 3 },
        new(Operation.NotEqual, "!=", Operator, Equality) { Precedence = 3 },
        new(Operation.Less, "<", Operator, Order) { Precedence = 4, SpreadsAbsence = true },
        new(Operation.LessOrEqual, "<=", Operator, Order) { Precedence = 4, SpreadsAbsence = true },
        new(Operation.Greater, ">", Operator, Order) { Precedence = 4, SpreadsAbsence = true },
        new(Operation.GreaterOrEqual, ">=", Operator, Order) { Precedence = 4, SpreadsAbsence = true },
        new(Operation.Range, "..", Operator, [new([Number, Number], List)]) { Precedence = 5, IsForScenariosOnly = true },
        new(Operation.BitAnd, "&", Operator, Arithmetic) { Precedence = 6, SpreadsAbsence = true },
        new(Operation.Add, "+", Operator, Sums) { Precedence = 7, SpreadsAbsence = true },
        new(Operation.Subtract, "-", Operator, Differences) { Precedence = 7, SpreadsAbsence = true },
        new(Operation.Multiply, "*", Operator, Products) { Precedence = 8, SpreadsAbsence = true },
        new(Operation.Divide, "/", Operator, Arithmetic) { Precedence = 8, SpreadsAbsence = true },
        new(Operation.Remainder, "%", Operator, Arithmetic) { Precedence = 8, SpreadsAbsence = true },
        new(Operation.Not, "!", Operator, [new([Flag], Flag)]),
        new(Operation.Negate, "negate", Operator, OfNumber) { SpreadsAbsence = true },
        new(Operation.Choose, "?:", Operator, [new([Flag, Any, Any], Any)]),
        new(Operation.Index, "[]", Operator, [new([List, Number], Any)]) { SpreadsAbsence = true },
        // Numbers.
        new(Operation.Abs, "abs", Function, [new([Number], Number), new([Duration], Duration)]) { SpreadsAbsence = true },
        new(Operation.Floor, "floor", Function, OfNumber) { SpreadsAbsence = true },
        new(Operation.Round, "round", Function, Arithmetic) { SpreadsAbsence = true },
        new(Operation.Pow10, "pow10", Function, OfNumber) { SpreadsAbsence = true },
        // Texts and lists.
        new(Operation.Has, "has", Function, [new([Any], Flag)]),
        new(Operation.Size, "size", Function, [new([Textual | List], Number)]) { SpreadsAbsence = true },
        new(Operation.Contains, "contains", Function, [new([Textual, Part], Flag), new([List, Any], Flag)]) { SpreadsAbsence = true },
        new(Operation.StartsWith, "starts_with", Function, TestOfText) { SpreadsAbsence = true },
        new(Operation.Slice, "slice", Function, Slices) { SpreadsAbsence = true },
        new(Operation.Code, "code", Function, [new([Textual, Number], Number | Absent)]) { SpreadsAbsence = true },
        new(Operation.ToNumber, "number", Function, [new([Part], Number | Absent)]) { SpreadsAbsence = true },
        new(Operation.Split, "split", Function, [new([Textual, Textual], List)]) { SpreadsAbsence = true, IsForScenariosOnly = true },
        new(Operation.Join, "join", Function, [new([List, Textual], Text)]) { IsForScenariosOnly = true },
        new(Operation.Replace, "replace", Function, [new([Textual, Part, Part], Text)])
        {
            SpreadsAbsence = true,
            IsForScenariosOnly = true,
        },
        new(Operation.Repeat, "repeat", Function, [new([Textual, Number], Text)]) { IsForScenariosOnly = true },
        new(Operation.Matches, "matches", Function, TestOfText) { SpreadsAbsence = true, IsForScenariosOnly = true },
        new(Operation.Capture, "capture", Function, [new([Textual, Textual], Text | Absent)])
        {
            SpreadsAbsence = true,
            IsForScenariosOnly = true,
        },
        // Conversions.
        new(Operation.ToText, "text", Function, [new([Any], Text)]) { IsForScenariosOnly = true },
        new(Operation.Digits, "digits", Function, [new([Number, Number], Text)]) { IsForScenariosOnly = true },
        new(Operation.Byte, "byte", Function, [new([Number], Text)]) { IsForScenariosOnly = true },
        new(Operation.ToMoment, "moment", Function, [new([Textual | Moment], Moment | Absent)])
        {
            SpreadsAbsence = true,
            IsForScenariosOnly = true,
        },
        new(Operation.Format, "format", Function, [new([Moment, Textual], Text)]) { IsForScenariosOnly = true },
        new(Operation.Decode, "decode", Function, [new([Message, Textual], Message | Absent)]) { IsForScenariosOnly = true },
        new(Operation.Corrupt, "corrupt", Function, [new([Message, Number], Text)]) { IsForScenariosOnly = true },
        // The run.
        new(Operation.Allowed, "allowed", Function, [new([Textual], Flag)]) { IsForScenariosOnly = true },
        new(Operation.Available, "available", Function, [new([Message], Flag)]) { IsForScenariosOnly = true },
        new(Operation.Proved, "proved", Function, [new([Textual], Text | Absent)]) { IsForScenariosOnly = true },
        new(Operation.Elapsed, "elapsed", Function, [new([], Duration)]) { IsForScenariosOnly = true },
        new(Operation.Timeout, "timeout", Name, [new([], Duration)]) { IsForScenariosOnly = true },
        new(Operation.SoftwareParity, "software_parity", Name, [new([], Flag)]) { IsForScenariosOnly = true },
        new(Operation.Rights, "rights", Name, [new([], List)]) { IsForScenariosOnly = true },
        new(Operation.Roles, "roles", Name, [new([], List)]) { IsForScenariosOnly = true },
        // The operator.
        new(Operation.Reading, "reading", Function, [new([Textual], Number)]) { IsForScenariosOnly = true },
        new(Operation.Shows, "shows", Function, [new([Textual, Part], Flag)]) { IsForScenariosOnly = true },
    ];

    private static readonly Dictionary<Operation, OperationInfo> ByOperation = Rows.ToDictionary(row => row.Operation);
    private static readonly Dictionary<string, OperationInfo> ByName = Rows.ToDictionary(row => row.Name);

    public static IReadOnlyList<OperationInfo> All => Rows;

    public static IEnumerable<OperationInfo> Functions => Rows.Where(row => row.Form == OperationForm.Function);

    public static OperationInfo Of(Operation operation) => ByOperation[operation];

    public static OperationInfo? Named(string name) => ByName.TryGetValue(name, out OperationInfo? row) ? row : null;

    public static OperationInfo? FunctionNamed(string name) => Named(name) is { Form: OperationForm.Function } row ? row : null;

    public static OperationInfo? Infix(string symbol) => Named(symbol) is { Precedence: > 0 } row ? row : null;
}
