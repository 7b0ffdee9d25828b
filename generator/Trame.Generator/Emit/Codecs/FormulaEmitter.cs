using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes a formula as a C# expression. An absent value is null, and C# spreads that as the language does.</summary>
/// <param name="names">What C# calls the enums and messages in it.</param>
/// <param name="access">Gives the expression for a field of the message.</param>
internal sealed class FormulaEmitter(CSharpNames names, Func<string, string> access)
{
    /// <summary>The compiler's remarks on a spec that says <c>a == a</c>, or compares with a bound that a field cannot reach.</summary>
    public const string Remarks = "CS0162, CS0652, CS1718";

    private const string Formulas = Known.Codecs + ".Formulas";

    private readonly FormulaTypes _types = new(names);

    /// <summary>A computed number is a decimal, however it is computed.</summary>
    public string TypeOf(ComputedField field) => _types.Of(field.Formula.Type, isLong: false);

    public string Write(ComputedField field) => AsDecimal(field.Formula);

    /// <summary>A size, as a long. One too large for that comes out as the largest.</summary>
    public string WriteSize(SizeRule rule) =>
        FormulaTypes.IsLong(rule.Formula) ? Write(rule.Formula) : $"(long){Known.Math}.Min({Write(rule.Formula)}, long.MaxValue)";

    public string Write(BoundExpression formula) =>
        formula switch
        {
            BoundLiteral literal => Literal(literal),
            BoundField field => Value(Property(field), field),
            BoundOperation operation => Apply(operation, operation.Operands),
            _ => throw new InvalidOperationException($"A formula has no {formula.GetType().Name} here."),
        };

    /// <summary>The runtime's functions take and give values that may be absent. This one is known to be there.</summary>
    private static string Present(string call, BoundExpression result)
    {
        if (result.Type.CanBeAbsent)
        {
            return call;
        }

        return result.Type.CanBe(ValueKinds.Text) ? $"{call}!" : $"{call}.GetValueOrDefault()";
    }

    private static string Dot(BoundExpression target) => target.Type.CanBeAbsent ? "?." : ".";

    private string Literal(BoundLiteral literal) =>
        literal.Value switch
        {
            NumberConstant number when FormulaTypes.IsLong(literal) => $"({CSharp.Number(decimal.Truncate(number.Value))}L)",
            NumberConstant number => $"({CSharp.Decimal(number.Value)})",
            MemberConstant { Name: { } name } member => names.Of(member.Enum).Member(name),
            MemberConstant unnamed => $"(({_types.Of(literal)}){CSharp.Number(unnamed.Value)})",
            var other => ConstantEmitter.Simple(other, TypeName.Global("System")),
        };

    private string Property(BoundField field)
    {
        if (field.Target is not BoundField target)
        {
            return access(field.Name);
        }

        return $"{Property(target)}.{names.Of(target.Type.Messages[0]).Property(field.Name)}";
    }

    /// <summary>Turns a property into the type in which formulas compute.</summary>
    private string Value(string property, BoundField field) =>
        field.Codec switch
        {
            FloatCodec or RealCodec => $"{Formulas}.FromReal({property})",
            TextCodec { IsBytes: true } => $"{property}{Dot(field)}ToText()",
            _ when field.Type.CanBe(ValueKinds.Number) => $"(({_types.Of(field)}){property})",
            _ => property,
        };

    private string Apply(BoundOperation operation, Seq<BoundExpression> operands) =>
        operation.Operation switch
        {
            Operation.Has => $"({Nullable(operands[0])} is not null)",
            Operation.Size => Size(operation),
            Operation.Not => $"(!{Write(operands[0])})",
            Operation.Negate => $"(-{Operand(operation, 0)})",
            Operation.Choose => $"({Write(operands[0])} ? {As(operands[1], operation)} : {As(operands[2], operation)})",
            Operation.ToNumber => $"{Known.Decimals}.FromText({Write(operands[0])})",
            Operation.Pow10 => $"{Known.Decimals}.Pow10({AsLong(operands[0])})",
            Operation.Floor => $"{Known.Decimals}.Floor({AsDecimal(operands[0])})",
            Operation.Round when operands[1] is BoundLiteral { Value: NumberConstant places } =>
                $"{Known.Decimals}.Round({AsDecimal(operands[0])}, {CSharp.Number(decimal.Truncate(places.Value))})",
            Operation.Round => Present(Call("Round", operands), operation),
            Operation.Abs => Present(Call("Abs", operands), operation),
            Operation.BitAnd when !FormulaTypes.IsLong(operation) => Present(Call("And", operands), operation),
            Operation.Slice => Present(Call("Slice", operands), operation),
            Operation.Code => Call("Code", operands),
            Operation.StartsWith => Call("StartsWith", operands),
            Operation.Contains when operands[0].Type.CanBe(ValueKinds.List) => OnList("Holds", operands[0], Write(operands[1])),
            Operation.Contains => Call("Contains", operands),
            Operation.Index => OnList("ElementAt", operands[0], Write(operands[1])),

            // The remaining operators are spelled as in C#.
            _ => $"({Operand(operation, 0)} {OperationTable.Of(operation.Operation).Name} {Operand(operation, 1)})",
        };

    private string Call(string function, Seq<BoundExpression> arguments) =>
        $"{Formulas}.{function}({string.Join(", ", arguments.Select(Write))})";

    /// <summary>An optional field is there whatever it holds, even a floating-point value that is no number.</summary>
    private string Nullable(BoundExpression value) =>
        value is BoundField { Presence: not Presence.Required } field ? Property(field) : Write(value);

    private string Size(BoundOperation size)
    {
        BoundExpression measured = size.Operands[0];
        if (measured is BoundList list)
        {
            return $"({CSharp.Number(list.Elements.Count)}L)";
        }

        string value = measured is BoundField field ? Property(field) : Write(measured);
        string member = measured.Type.CanBe(ValueKinds.List) ? "Count" : "Length";
        return $"(({_types.Of(size)}){value}{Dot(measured)}{member})";
    }

    private string OnList(string function, BoundExpression list, string argument)
    {
        string element = _types.Of(list.Type.Element().OrAbsent(), isLong: false);
        return $"{Formulas}.{function}<{element}>({Elements(list, element)}, {argument})";
    }

    private string Elements(BoundExpression list, string elementType)
    {
        if (list is not BoundField repeated)
        {
            return $"[{string.Join(", ", list.Parts.Select(Write))}]";
        }

        string element = Value("element", repeated with { Type = repeated.Type.Element() });
        return $"{Formulas}.Elements({Property(repeated)}, static element => ({elementType}){element})";
    }

    /// <summary>An operator computes in decimal as soon as its result or one of its operands is one.</summary>
    private string Operand(BoundOperation operation, int index)
    {
        BoundExpression operand = operation.Operands[index];
        return FormulaTypes.AreLong([operation, .. operation.Operands]) ? Write(operand) : AsDecimal(operand);
    }

    private string AsDecimal(BoundExpression value) =>
        FormulaTypes.IsLong(value) ? $"({_types.Of(value.Type, isLong: false)}){Write(value)}" : Write(value);

    private string AsLong(BoundExpression value) =>
        FormulaTypes.IsLong(value) ? Write(value) : $"({_types.Of(value.Type, isLong: true)}){Write(value)}";

    /// <summary>A branch, in the type of the whole choice.</summary>
    private string As(BoundExpression branch, BoundOperation choice)
    {
        bool isSame = branch.Type.Kinds == choice.Type.Kinds && FormulaTypes.IsLong(branch) == FormulaTypes.IsLong(choice);
        return isSame ? Write(branch) : $"({_types.Of(choice)}){Write(branch)}";
    }
}
