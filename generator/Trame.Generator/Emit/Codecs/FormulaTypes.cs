using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Generator.Emit.Codecs;

/// <summary>The C# types that a formula computes in. A number is a decimal, or for speed a long where that is safe.</summary>
internal sealed class FormulaTypes(CSharpNames names)
{
    /// <summary>A little under the largest long, since ranges are worked out in floating point.</summary>
    private const double LargestLong = 9e18;

    public static bool IsLong(BoundExpression formula) =>
        formula switch
        {
            BoundLiteral { Value: NumberConstant } => formula.Type.Range is { IsWhole: true, Magnitude: < LargestLong },
            BoundField { Codec: NumberCodec number } => number.Scale == 0 && number.NaturalMax <= long.MaxValue,
            BoundOperation operation => IsLong(operation),
            _ => false,
        };

    /// <summary>Whether all of these that are numbers are longs.</summary>
    public static bool AreLong(IEnumerable<BoundExpression> formulas) =>
        formulas.Where(formula => formula.Type.CanBe(ValueKinds.Number)).All(IsLong);

    public string Of(BoundExpression formula) => Of(formula.Type, IsLong(formula));

    public string Of(ExpressionType type, bool isLong)
    {
        string present = type.PresentKinds switch
        {
            ValueKinds.Flag => "bool",
            ValueKinds.Number => isLong ? "long" : "decimal",
            ValueKinds.Text => "string",
            ValueKinds.Member => names.Of(type.Enums[0]).Type.ToString(),
            ValueKinds.Moment => "global::System.DateTime",
            ValueKinds.Date => "global::System.DateOnly",
            ValueKinds.Time => "global::System.TimeOnly",
            _ => "object",
        };
        return type.CanBeAbsent ? present + "?" : present;
    }

    private static bool IsLong(BoundOperation operation)
    {
        bool fits = operation.Type.Range is { Magnitude: < LargestLong };
        return operation.Operation switch
        {
            Operation.Size => true,
            Operation.BitAnd => AreLong(operation.Operands),
            // The smallest long divided by -1 overflows.
            Operation.Remainder => fits && operation.Operands[1].Type.Range is { Low: > 0 } && AreLong(operation.Operands),
            Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Negate or Operation.Choose => fits
                && AreLong(operation.Operands),
            _ => false,
        };
    }
}
