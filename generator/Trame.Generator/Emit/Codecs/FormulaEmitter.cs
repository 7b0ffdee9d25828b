using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes a formula. Whole numbers are computed as long, and others as decimal.</summary>
/// <param name="names">What C# calls the enums and messages in it.</param>
/// <param name="access">Gives the expression for a field of the message.</param>
internal sealed class FormulaEmitter(CSharpNames names, Func<string, string> access)
{
    /// <summary>A spec may say <c>a == a</c> or compare with a bound that a field cannot reach, and the compiler would remark on it.</summary>
    public const string Remarks = "CS0162, CS0652, CS1718";

    public static string TypeOf(FormulaKind kind, bool isNullable) =>
        kind == FormulaKind.Flag ? "bool" : (kind == FormulaKind.Integer ? "long" : "decimal") + (isNullable ? "?" : "");

    public string Write(Formula formula) =>
        formula.Op switch
        {
            FormulaOp.Constant => formula.Kind == FormulaKind.Flag
                ? formula.Text
                : $"({formula.Text}{(formula.Kind == FormulaKind.Integer ? "L" : "m")})",
            FormulaOp.Text => CSharp.String(formula.Text),
            FormulaOp.EnumMember when formula.Enum is { } type => names.Of(type).Member(formula.Text),
            FormulaOp.Field => Widened(formula, access(formula.Text)),
            FormulaOp.Member when formula.Owner is { } owner => Widened(
                formula,
                $"{Write(formula.Operands[0])}.{names.Of(owner).Property(formula.Text)}"
            ),
            _ => Apply(formula, formula.Operands),
        };

    public string WriteAs(Formula formula, FormulaKind kind, bool isNullable) =>
        formula.Kind == kind && formula.IsNullable == isNullable ? Write(formula) : $"({TypeOf(kind, isNullable)}){Write(formula)}";

    private static string Widened(Formula formula, string value) =>
        formula.Kind is FormulaKind.Integer or FormulaKind.Decimal ? $"(({TypeOf(formula.Kind, formula.IsNullable)}){value})" : value;

    private string Apply(Formula formula, Seq<Formula> operands)
    {
        bool isDecimal = formula.Kind == FormulaKind.Decimal || operands.Any(operand => operand.Kind == FormulaKind.Decimal);
        string Operand(int index) =>
            isDecimal ? WriteAs(operands[index], FormulaKind.Decimal, operands[index].IsNullable) : Write(operands[index]);
        string Branch(int index) => WriteAs(operands[index], formula.Kind, formula.IsNullable);

        return formula.Text switch
        {
            "has" => $"({Write(operands[0])} is not null)",
            "count" => $"((long){Write(operands[0])}.Count)",
            "length" => $"((long){Write(operands[0])}.Length)",
            "number" => $"{Known.Decimals}.FromText({Write(operands[0])})",
            "pow10" => $"{Known.Decimals}.Pow10({Write(operands[0])})",
            "floor" => $"{Known.Decimals}.Floor({Operand(0)})",
            "round" => $"{Known.Decimals}.Round({Operand(0)}, {operands[1].Text})",
            "negate" => $"(-{Operand(0)})",
            "!" => $"(!{Write(operands[0])})",
            "?:" => $"({Write(operands[0])} ? {Branch(1)} : {Branch(2)})",
            var symbol => $"({Operand(0)} {symbol} {Operand(1)})",
        };
    }
}
