using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Layouts;

/// <summary>Finds the numbers of a type that an encoder fills in.</summary>
internal static class Fillings
{
    /// <summary>
    /// A number is filled in from the first field that is always there, and whose size or count is that number, times and plus constants.
    /// </summary>
    public static TypeModel AddTo(TypeModel type)
    {
        List<string> filled =
        [
            .. type.ItemLists.SelectMany(items => items).OfType<MeasureItem>().Select(item => item.Name).OfType<string>(),
        ];
        List<Field> fields = [.. type.WireFields];
        List<Filling> fillings = [];
        foreach (Field measured in fields)
        {
            SizeRule? rule = measured.Presence == Presence.Required ? measured.Size : measured.Count;
            if (rule is null || LineOf(rule.Formula) is not { Name: { } name, Factor: not 0 } line || filled.Contains(name))
            {
                continue;
            }
            if (fields.Find(field => field.Name == name) is { } number && CanBeFilled(number))
            {
                fillings.Add(new Filling(number, measured, (long)line.Factor, (long)line.Offset));
                filled.Add(name);
            }
        }
        return type with { Fillings = fillings.ToSeq(), Filled = filled.ToSeq() };
    }

    /// <summary>A number whose width is a formula, and not a number that is filled in from it.</summary>
    public static Field? FindUnfilledWidth(TypeModel type)
    {
        IEnumerable<Field> filling = type.Fillings.Where(each => each.Factor == 1).Select(each => each.Measured);
        IEnumerable<Field> sound = filling.Where(field => field is { Presence: Presence.Required, Zeros: null });
        return type.WireFields.Except(sound).FirstOrDefault(field => field.Codec is NumberCodec { Size: not null });
    }

    private static bool CanBeFilled(Field field) =>
        field is { Presence: Presence.Required, IsSequence: false, Zeros: null, Codec: NumberCodec { Scale: 0, WidthField: null } };

    /// <summary>A formula as a whole factor times one field, plus a whole offset; or null if it is anything else.</summary>
    private static Line? LineOf(BoundExpression formula)
    {
        Line? line = formula switch
        {
            BoundLiteral { Value: NumberConstant number } => new Line(Name: null, Factor: 0, (double)number.Value),
            BoundField { Target: null } field => new Line(field.Name, Factor: 1, Offset: 0),
            BoundOperation { Operation: Operation.Negate, Operands: [var only] } => LineOf(only)?.Times(-1),
            BoundOperation { Operands: [var left, var right] } operation => Combine(operation.Operation, LineOf(left), LineOf(right)),
            _ => null,
        };
        return line is not null && IsSmallAndWhole(line.Factor) && IsSmallAndWhole(line.Offset) ? line : null;
    }

    private static bool IsSmallAndWhole(double number) => number % 1 == 0 && Math.Abs(number) <= int.MaxValue;

    private static Line? Combine(Operation operation, Line? left, Line? right) =>
        (operation, left, right) switch
        {
            (_, null, _) or (_, _, null) => null,
            (Operation.Add, _, _) => left.Plus(right),
            (Operation.Subtract, _, _) => left.Plus(right.Times(-1)),
            (Operation.Multiply, { Name: null }, _) => right.Times(left.Offset),
            (Operation.Multiply, _, { Name: null }) => left.Times(right.Offset),
            _ => null,
        };

    private sealed record Line(string? Name, double Factor, double Offset)
    {
        public Line Times(double constant) => new(Name, Factor * constant, Offset * constant);

        public Line? Plus(Line other) =>
            Name is null || other.Name is null || Name == other.Name
                ? new(Name ?? other.Name, Factor + other.Factor, Offset + other.Offset)
                : null;
    }
}
