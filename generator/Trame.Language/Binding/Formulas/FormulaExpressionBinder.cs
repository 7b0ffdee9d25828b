using Trame.Language.Binding.Expressions;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Formulas;

/// <summary>Binds the expressions of formulas. They run in a decoder, so whatever could go wrong there is an error here.</summary>
internal sealed class FormulaExpressionBinder(Module module, IReadOnlyList<Field> fields) : ExpressionBinder(module)
{
    /// <summary>The computed fields so far, which later formulas may read.</summary>
    public List<ComputedField> Computed { get; } = [];

    public override BoundExpression Bind(Expression syntax, ExpressionType expected)
    {
        BoundExpression bound = base.Bind(syntax, expected);
        return bound.Parts.Any(part => part is BoundMistake) ? new BoundMistake() : bound;
    }

    public BoundMistake Refuse(SourceSpan span, string message)
    {
        ReportMismatch(span, message);
        return new BoundMistake();
    }

    protected override bool IsLocal(string name) => fields.Any(field => field.Name == name) || Computed.Exists(field => field.Name == name);

    protected override bool HidesMember(string name) => false;

    protected override BoundExpression? FindValue(NameExpression name, ExpressionType expected)
    {
        Field? written = fields.FirstOrDefault(field => field.Name == name.Name);
        ComputedField? computed = Computed.FindLast(field => field.Name == name.Name);

        // In "tag == tag", with a field and a constant of that name, the second is the constant.
        bool isConstant = Module.Constants.IsConstant(name.Name);
        bool constantGoesFirst = written is null ? Module.Constants.TryNumber(name) is not null : expected.IsOnly(ValueKinds.Text);
        if (isConstant && constantGoesFirst)
        {
            return null;
        }

        if (written is not null || computed is not null)
        {
            Module.Index.UseOwnField(name.Span, name.Name);
        }

        if (written is not null)
        {
            return UnlessBroken(FieldTypes.Read(written, target: null));
        }

        return computed is null ? null : UnlessBroken(FieldTypes.Read(computed, target: null));
    }

    protected override BoundExpression BindLastName(NameExpression name, ExpressionType expected)
    {
        if (expected.Enums is [var type])
        {
            IEnumerable<string> members = Module.Symbols[type].Model.Members.Select(member => member.Name);
            return ReportUnknown(name.Span, $"member of {type.Name}", name.Name, members);
        }

        IEnumerable<string> known = [.. fields.Select(field => field.Name), .. Computed.Select(field => field.Name)];
        return ReportUnknown(name.Span, "earlier field", name.Name, known, NameReach.Spec);
    }

    protected override BoundExpression BindMember(MemberExpression syntax, BoundExpression target)
    {
        if (target is BoundMistake)
        {
            return target;
        }

        if (target.Type.Kinds != ValueKinds.Message)
        {
            return Refuse(syntax.Target.Span, "Only a message that is always there has fields that a formula can read.");
        }

        TypeModel type = Module.Symbols[target.Type.Messages[0]].Model;
        Token name = syntax.Member;
        Module.Index.UseField(name.Span, type.Ref, name.Text);
        BoundExpression? field = FieldTypes.Find(type, target, name.Text);
        return field is null ? ReportUnknown(name.Span, "field", name.Text, FieldTypes.NamesIn(type)) : UnlessBroken(field);
    }

    protected override BoundExpression BindOther(Expression syntax, ExpressionType expected)
    {
        if (syntax is not (StringExpression or JoinExpression))
        {
            return Refuse(syntax.Span, "A formula is made of fields, values, operators and functions.");
        }

        if (expected.IsEncoded && syntax is StringExpression text)
        {
            return Literals.Text(syntax.Span, text.Characters, expected);
        }

        return Module.Constants.Bytes(syntax) is { } bytes ? Literals.Text(syntax.Span, bytes, expected) : new BoundMistake();
    }

    protected override BoundExpression ReportBadCall(CallExpression call, OperationInfo? function)
    {
        if (function is not null)
        {
            return Refuse(call.Span, $"{TypeWords.NameOf(function)} takes {Printable.Amount(function.Arity, function.Arity, "argument")}.");
        }

        IEnumerable<string> known = OperationTable.Functions.Where(row => !row.IsForScenariosOnly).Select(row => row.Name);
        return ReportUnknown(call.Name.Span, "function", call.Name.Text, known);
    }

    protected override void ReportMismatch(SourceSpan span, string message) =>
        Module.Reporter.Report(DiagnosticKinds.BadFormula, span, message);

    protected override BoundExpression Admit(Expression syntax, BoundOperation operation)
    {
        // Something in it has been reported already.
        if (operation.Type.IsUnknown || operation.Operands.Any(operand => operand is BoundMistake))
        {
            return new BoundMistake();
        }

        if (FormulaRules.Objection(operation) is { } objection)
        {
            return Refuse(syntax.Span, objection);
        }

        if (!operation.Type.CanBe(ValueKinds.Number))
        {
            return operation;
        }

        NumberRange range = NumberRanges.Of(operation);
        return range.Magnitude > NumberRanges.LargestDecimal
            ? Refuse(syntax.Span, "This could overflow. Give its fields a 'min' and a 'max'.")
            : operation with
            {
                Type = operation.Type with { Range = range },
            };
    }

    /// <summary>A field has no type when it has a mistake of its own, which has been reported.</summary>
    private BoundExpression UnlessBroken(BoundExpression field)
    {
        if (!field.Type.IsUnknown)
        {
            return field;
        }

        Module.Reporter.FailSilently();
        return new BoundMistake();
    }

    private BoundMistake ReportUnknown(
        SourceSpan span,
        string what,
        string name,
        IEnumerable<string> known,
        NameReach reach = NameReach.Local
    )
    {
        Module.Unknown.Report(span, what, name, known, reach);
        return new BoundMistake();
    }
}
