using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Binding.Formulas;

/// <summary>Works out the values that an operation of a formula can give, from those of its operands.</summary>
internal static class NumberRanges
{
    /// <summary>A little under the largest decimal, since ranges are worked out in floating point.</summary>
    public const double LargestDecimal = 7e28;

    /// <summary>number() reads at most 18 characters.</summary>
    private const double LargestFromText = 1e18;

    /// <param name="operation">An operation that gives a number, and that <see cref="FormulaRules"/> allows.</param>
    public static NumberRange Of(BoundOperation operation)
    {
        BoundExpression first = operation.Operands[0];
        BoundExpression last = operation.Operands[operation.Operands.Count - 1];
        return operation.Operation switch
        {
            Operation.Size => new NumberRange(0, LongestOf(first), IsWhole: true),
            Operation.Code => new NumberRange(0, byte.MaxValue, IsWhole: true),
            Operation.ToNumber => new NumberRange(-LargestFromText, LargestFromText, IsWhole: false),
            // These hand on an operand, or an element of one, with its range.
            Operation.Choose or Operation.Index => RangeOf(operation),
            _ => OfArithmetic(operation.Operation, RangeOf(first), RangeOf(last)),
        };
    }

    private static NumberRange RangeOf(BoundExpression number) =>
        number.Type.Range ?? throw new InvalidOperationException("Every number of a formula has a range.");

    private static int LongestOf(BoundExpression value)
    {
        if (value.Type.CanBe(ValueKinds.List))
        {
            return value is BoundList list ? list.Elements.Count : Limits.Repetitions;
        }

        return value is BoundField { Codec: TextCodec text } ? text.Max : Limits.FrameBytes;
    }

    private static NumberRange OfArithmetic(Operation operation, NumberRange a, NumberRange b)
    {
        bool areWhole = a.IsWhole && b.IsWhole;
        return operation switch
        {
            Operation.Negate => new NumberRange(-a.High, -a.Low, a.IsWhole),
            Operation.Abs => new NumberRange(Math.Max(0, Math.Max(a.Low, -a.High)), a.Magnitude, a.IsWhole),
            Operation.Add => new NumberRange(a.Low + b.Low, a.High + b.High, areWhole),
            Operation.Subtract => new NumberRange(a.Low - b.High, a.High - b.Low, areWhole),
            Operation.Multiply => NumberRange.Around(areWhole, a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High),
            Operation.Divide => NumberRange.Around(isWhole: false, a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High),
            Operation.Remainder => new NumberRange(a.Low < 0 ? -b.Magnitude : 0, b.Magnitude, areWhole),
            Operation.BitAnd => OfBitAnd(a, b),
            Operation.Pow10 => new NumberRange(Math.Pow(10, a.Low), Math.Pow(10, a.High), IsWhole: a.Low >= 0),
            Operation.Floor => new NumberRange(Math.Floor(a.Low), Math.Floor(a.High), IsWhole: true),
            Operation.Round => new NumberRange(Math.Floor(a.Low), Math.Ceiling(a.High), a.IsWhole || b.High == 0),
            _ => throw new InvalidOperationException($"{operation} gives no number."),
        };
    }

    /// <summary>A mask that is not negative bounds the result. Two negative numbers give at least the power of two below them.</summary>
    private static NumberRange OfBitAnd(NumberRange a, NumberRange b)
    {
        List<double> masks = [.. new[] { a, b }.Where(range => range.Low >= 0).Select(range => range.High)];
        double largest = Math.Max(a.Magnitude, b.Magnitude);
        return masks.Count > 0 ? new NumberRange(0, masks.Min(), IsWhole: true) : new NumberRange(-2 * largest, largest, IsWhole: true);
    }
}
