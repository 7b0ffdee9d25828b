using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the formulas of <c>let</c>, <c>require</c> and <c>when</c> over the fields of one message.</summary>
internal sealed class FormulaBinder(Module module, IReadOnlyList<Field> fields)
{
    private readonly Dictionary<string, Term> _computed = [];
    private readonly Dictionary<string, int> _steps = [];
    private readonly Operators _operators = new(module.Reporter);
    private string? _firstField;

    public Formula? BindCondition(Expression expression)
    {
        _firstField = null;
        Term? term = Bind(expression);
        return term is null ? null
            : term.Kind == FormulaKind.Flag && _firstField is not null ? term.Formula
            : _operators.Wrong(expression, "A condition is true or false, and depends on a field.")?.Formula;
    }

    public Requirement? BindRequirement(RequireSyntax syntax)
    {
        var options = new Options(syntax.Options, module.Values);
        string? clause = options.Clause;
        options.Finish("'require'");
        SourceSpan place = syntax.Condition.Span;
        string text = string.Join(
            " ",
            place.File.Text.Substring(place.Start, place.Length).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        return BindCondition(syntax.Condition) is { } condition ? new(condition, _firstField ?? "", text, clause) : null;
    }

    public ComputedField? BindLet(LetSyntax syntax, string name)
    {
        Term? term = Bind(syntax.Value);
        term = term?.Kind == FormulaKind.Other ? _operators.Wrong(syntax.Value, "A computed field is a number, or true or false.") : term;
        if (term is null)
        {
            return null;
        }

        if ((_steps[name] = Math.Min(Steps(term.Formula), Limits.FormulaSteps + 1)) > Limits.FormulaSteps)
        {
            module.Reporter.Report(
                DiagnosticKinds.Limit,
                syntax.Name.Span,
                $"A formula takes at most {Limits.FormulaSteps} steps, with those of the computed fields in it."
            );
        }

        FormulaKind kind = term.IsNumber ? FormulaKind.Decimal : FormulaKind.Flag;
        var reference = new Formula(FormulaOp.Field, name, kind, term.Formula.IsNullable) { IsSecret = term.Formula.ReadsSecret };
        _computed[syntax.Name.Text] = new(reference, term.Low, term.High);
        return new(name, syntax.Doc, term.Formula);
    }

    private static Term Of(Field field, FormulaOp op, TypeRef? owner = null, params Formula[] target)
    {
        bool isNullable = field.Presence is Presence.Optional or Presence.Choice;
        (FormulaKind kind, double low, double high) =
            field.Presence == Presence.Repeated
                ? (FormulaKind.Other, 0, 0)
                : field.Codec switch
                {
                    NumberCodec number => (
                        number.Scale == 0 && number.NaturalMax <= long.MaxValue ? FormulaKind.Integer : FormulaKind.Decimal,
                        (double)(number.Min * number.Step),
                        (double)(number.Max * number.Step)
                    ),
                    DecimalCodec number => (
                        FormulaKind.Decimal,
                        (double?)number.Min ?? -Math.Pow(10, number.MaxWidth),
                        (double?)number.Max ?? Math.Pow(10, number.MaxWidth)
                    ),
                    FlagCodec => (FormulaKind.Flag, 0, 0),
                    _ => (FormulaKind.Other, 0.0, 0.0),
                };
        var formula = new Formula(op, field.Name, kind, isNullable, target.ToSeq()) { IsSecret = field.IsSecret, Owner = owner };
        return new(formula, low, high, field);
    }

    /// <summary>A computed field is worked out again wherever it is used.</summary>
    private int Steps(Formula formula) =>
        formula.Op == FormulaOp.Field && _steps.TryGetValue(formula.Text, out int steps) ? steps + 1 : 1 + formula.Operands.Sum(Steps);

    private Term? Bind(Expression expression)
    {
        if (
            !(expression is NameExpression { Name: var written } && fields.Any(field => field.Name == written))
            && module.Values.TryNumber(expression) is { } number
        )
        {
            FormulaKind kind = number % 1 == 0 && Math.Abs(number) <= int.MaxValue ? FormulaKind.Integer : FormulaKind.Decimal;
            return new(
                new(FormulaOp.Constant, Printable.Number(kind == FormulaKind.Integer ? decimal.Truncate(number) : number), kind),
                (double)number,
                (double)number
            );
        }

        return expression switch
        {
            NameExpression name => Name(name),
            MemberExpression member => Member(member),
            OperatorExpression { Operator: Operation.Equal or Operation.NotEqual } test => Equality(test),
            OperatorExpression apply => All(apply.Operands) is { } operands
                ? _operators.Apply(apply, OperationTable.Of(apply.Operator).Name, operands)
                : null,
            CallExpression call when Operators.Functions.Contains(call.Name.Text) => All(call.Arguments) is { } arguments
                ? _operators.Apply(call, call.Name.Text, arguments)
                : null,
            CallExpression call => Unknown(call.Name.Span, "function", call.Name.Text, Operators.Functions),
            _ => _operators.Wrong(expression, "A formula is made of fields, numbers, operators and functions."),
        };
    }

    private List<Term>? All(IReadOnlyList<Expression> expressions)
    {
        List<Term> terms = [.. expressions.Select(Bind).OfType<Term>()];
        return terms.Count == expressions.Count ? terms : null;
    }

    private Term? Name(NameExpression name)
    {
        Term? term =
            fields.FirstOrDefault(field => field.Name == name.Name) is { } field ? Of(field, FormulaOp.Field)
            : _computed.TryGetValue(name.Name, out Term? computed) ? computed
            : null;
        _firstField ??= term is null ? null : name.Name;
        return term
            ?? (
                name.Name is "true" or "false"
                    ? new(new(FormulaOp.Constant, name.Name, FormulaKind.Flag))
                    : Unknown(name.Span, "earlier field", name.Name, fields.Select(known => known.Name).Concat(_computed.Keys))
            );
    }

    private Term? Member(MemberExpression member)
    {
        if (Bind(member.Target) is not { } target)
        {
            return null;
        }

        if (target.Field is not { Presence: Presence.Required, Codec: MessageCodec message })
        {
            return _operators.Wrong(member.Target, "Only a message that is always there has fields that a formula can read.");
        }

        List<Field> inner = [.. module.Symbols[message.Type].Model.Fields];
        return inner.Find(field => field.Name == member.Member.Text) is { } found
            ? Of(found, FormulaOp.Member, message.Type, target.Formula)
            : Unknown(member.Member.Span, "field", member.Member.Text, inner.Select(field => field.Name));
    }

    /// <summary>An enum or a text on the left says how to read the right.</summary>
    private Term? Equality(OperatorExpression test)
    {
        if (Bind(test.Operands[0]) is not { } left)
        {
            return null;
        }

        Formula? right = (left.Field?.Presence == Presence.Repeated ? null : left.Field?.Codec, test.Operands[1]) switch
        {
            (EnumCodec codec, NameExpression name) => EnumMember(codec.Enum, name),
            (TextCodec { IsBytes: false }, var text) => module.Values.Bytes(text) is { } value
                ? new(FormulaOp.Text, value, FormulaKind.Other)
                : null,
            (_, var other) => Bind(other) is not { } term ? null
            : (left.IsNumber && term.IsNumber) || (left.Kind == FormulaKind.Flag && term.Kind == FormulaKind.Flag) ? term.Formula
            : _operators.Wrong(test, "Compare two numbers, an enum with one of its members, or a text with a string.")?.Formula,
        };
        return right is null
            ? null
            : new(new(FormulaOp.Apply, OperationTable.Of(test.Operator).Name, FormulaKind.Flag, Operands: Seq.Of(left.Formula, right)));
    }

    private Formula? EnumMember(EnumRef type, NameExpression name)
    {
        Seq<EnumMemberModel> members = module.Symbols[type].Model.Members;
        return members.FirstOrDefault(member => member.Name == name.Name) is { } found
            ? new(FormulaOp.EnumMember, found.Name, FormulaKind.Other) { Enum = type }
            : Unknown(name.Span, $"member of {type.Name}", name.Name, members.Select(member => member.Name))?.Formula;
    }

    private Term? Unknown(SourceSpan place, string what, string name, IEnumerable<string> known)
    {
        module.Reporter.ReportUnknown(place, what, name, known);
        return null;
    }
}
