using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Expressions;

/// <summary>
/// Resolves the names of an expression and works out its type. Formulas and scenarios share all of this: they differ in the names
/// that they see, and in what becomes of a mistake.
/// </summary>
internal abstract class ExpressionBinder(Module module)
{
    protected Module Module { get; } = module;

    protected Literals Literals { get; } = new(module);

    protected Comparability Comparability { get; } = new(module.Symbols);

    public BoundExpression Bind(Expression syntax) => Bind(syntax, ExpressionType.Unknown);

    /// <param name="syntax">The expression.</param>
    /// <param name="expected">Settles what a name or a literal means. It is for the caller to check that the result fits.</param>
    public virtual BoundExpression Bind(Expression syntax, ExpressionType expected) =>
        syntax switch
        {
            NameExpression name => BindName(name, expected),
            ListExpression list => BindList(list, expected),
            MemberExpression member => BindMember(member, Bind(member.Target)),
            _ when Literals.Read(syntax, expected) is { } literal => literal,
            OperatorExpression apply => BindOperation(apply, OperationTable.Of(apply.Operator), apply.Operands, expected),
            CallExpression call => BindCall(call, expected),
            _ => BindOther(syntax, expected),
        };

    /// <summary>Whether a field or a variable has this name, so that it means the same whatever is expected of it.</summary>
    protected abstract bool IsLocal(string name);

    /// <summary>Whether a name keeps its meaning even where an enum with such a member is due.</summary>
    protected abstract bool HidesMember(string name);

    /// <summary>A name that goes before constants, such as a field, a variable or a setting.</summary>
    protected abstract BoundExpression? FindValue(NameExpression name, ExpressionType expected);

    /// <summary>A name that nothing else has claimed. Reports it if it is unknown.</summary>
    protected abstract BoundExpression BindLastName(NameExpression name, ExpressionType expected);

    protected abstract BoundExpression BindMember(MemberExpression syntax, BoundExpression target);

    /// <summary>Strings, bytes side by side, messages, and what has no place in an expression.</summary>
    protected abstract BoundExpression BindOther(Expression syntax, ExpressionType expected);

    /// <summary>A call that names no function, or has the wrong number of arguments for the one that it names.</summary>
    protected abstract BoundExpression ReportBadCall(CallExpression call, OperationInfo? function);

    /// <summary>Reports that types do not fit.</summary>
    protected abstract void ReportMismatch(SourceSpan span, string message);

    /// <summary>Has the last word on an operation, whose type is unknown if its operands did not fit.</summary>
    protected virtual BoundExpression Admit(Expression syntax, BoundOperation operation) => operation;

    /// <summary>Binds an operand that is not always evaluated.</summary>
    protected virtual BoundExpression BindConditional(Expression syntax, ExpressionType expected) => Bind(syntax, expected);

    protected virtual BoundExpression BindCall(CallExpression call, ExpressionType expected)
    {
        OperationInfo? function = OperationTable.FunctionNamed(call.Name.Text);
        return function?.Arity == call.Arguments.Count
            ? BindOperation(call, function, call.Arguments, expected)
            : ReportBadCall(call, function);
    }

    protected BoundExpression BindOperation(
        Expression syntax,
        OperationInfo operation,
        IReadOnlyList<Expression> operands,
        ExpressionType expected
    )
    {
        Seq<BoundExpression> bound = BindOperands(operation, operands, expected);
        List<ExpressionType> types = [.. bound.Select(operand => operand.Type)];
        List<Signature> fitting = ResultTypes.Fitting(operation, types);
        string? mismatch = fitting.Count == 0 ? TypeWords.Misuse(operation, types) : VainComparison(operation.Operation, types);
        if (mismatch is not null)
        {
            ReportMismatch(syntax.Span, mismatch);
        }

        ExpressionType result = mismatch is null ? ResultTypes.Of(operation, fitting, types) : ExpressionType.Unknown;
        return Admit(syntax, new BoundOperation(operation.Operation, bound, result));
    }

    private BoundExpression BindName(NameExpression name, ExpressionType expected)
    {
        BoundExpression? member = HidesMember(name.Name) ? null : Literals.Member(name.Span, name.Name, expected);
        return member
            ?? FindValue(name, expected)
            ?? Literals.Keyword(name.Name)
            ?? Literals.Read(name, expected)
            ?? BindLastName(name, expected);
    }

    private BoundList BindList(ListExpression list, ExpressionType expected)
    {
        ExpressionType due = expected.CanBe(ValueKinds.List) ? expected.Element() : ExpressionType.Unknown;
        Seq<BoundExpression> elements = list.Elements.Select(element => Bind(element, due)).ToSeq();
        return new BoundList(elements, ExpressionType.RowOf(elements.Select(element => element.Type).ToSeq()));
    }

    /// <summary>Operands whose meaning is their own are bound first, so that <c>NAK != status</c> reads as <c>status != NAK</c>.</summary>
    private Seq<BoundExpression> BindOperands(OperationInfo operation, IReadOnlyList<Expression> operands, ExpressionType expected)
    {
        var bound = new BoundExpression[operands.Count];
        var types = new ExpressionType?[operands.Count];
        foreach (int index in Enumerable.Range(0, operands.Count).OrderBy(index => NeedsContext(operands[index])))
        {
            ExpressionType due = Expectations.Of(operation, index, types, expected);
            bool isConditional = index > 0 && operation.Operation is Operation.And or Operation.Or or Operation.Choose;
            bound[index] = isConditional ? BindConditional(operands[index], due) : Bind(operands[index], due);
            types[index] = bound[index].Type;
        }

        return bound.ToSeq();
    }

    private bool NeedsContext(Expression syntax) =>
        syntax switch
        {
            NameExpression name => !IsLocal(name.Name),
            ListExpression list => list.Elements.All(NeedsContext),
            OperatorExpression { Operator: Operation.Choose } choice => choice.Operands.Skip(1).All(NeedsContext),
            _ => syntax is NumberExpression or StringExpression,
        };

    /// <summary>Why a comparison has the same result whatever the values, or null if it has not.</summary>
    private string? VainComparison(Operation operation, List<ExpressionType> operands)
    {
        bool searchesList = operation == Operation.Contains && operands[0].IsOnly(ValueKinds.List);
        if (operation is not (Operation.Equal or Operation.NotEqual) && !searchesList)
        {
            return null;
        }

        ExpressionType left = searchesList ? operands[0].Element() : operands[0];
        ExpressionType right = operands[1];
        return Comparability.CanBeEqual(left, right)
            ? null
            : $"This compares {TypeWords.Of(left)} with {TypeWords.Of(right)}.{Comparability.Advice(left, right)}";
    }
}
