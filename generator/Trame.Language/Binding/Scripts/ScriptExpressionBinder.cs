using Trame.Language.Binding.Expressions;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Binds the expressions of one step. A type mistake is only a warning, since a scenario that has one still compiles.</summary>
internal sealed class ScriptExpressionBinder(ScriptScope scope, Variables variables, TypeMistakes mistakes) : ExpressionBinder(scope.Module)
{
    private Doubts Doubts => new(Module.Symbols, Comparability);

    public override BoundExpression Bind(Expression syntax, ExpressionType expected)
    {
        BoundExpression bound = scope.Budget.Nested(() => base.Bind(syntax, expected));

        // Only formulas need ranges. Here they would keep a loop's types from settling.
        return bound.Type.HasRanges ? bound with { Type = bound.Type.WithoutRanges() } : bound;
    }

    /// <summary>Binds a value that must be of some kinds.</summary>
    /// <param name="syntax">The value.</param>
    /// <param name="due">The kinds.</param>
    /// <param name="taker">What takes it, such as "'wait'".</param>
    public BoundExpression BindAs(Expression syntax, ValueKinds due, string taker)
    {
        BoundExpression value = Bind(syntax, new ExpressionType(due));
        bool returnsNothing = value is BoundCall { Type.Kinds: ValueKinds.Absent };
        if (returnsNothing || !ResultTypes.Fits(value.Type, due))
        {
            mistakes.Add(syntax.Span, $"{taker} takes {TypeWords.Of(due)}. Here it has {TypeWords.Of(value.Type)}.");
        }

        return value;
    }

    /// <summary>Where bytes are due, a lone hex number is a byte, as it is beside others.</summary>
    public BoundExpression BindBytes(Expression syntax, string taker)
    {
        if (syntax is NumberExpression { Token.IsHex: true })
        {
            return Literals.Of(new TextConstant(Module.Constants.Bytes(syntax) ?? ""));
        }

        BoundExpression bytes = BindAs(syntax, ValueKinds.Textual, taker);
        WarnIf(syntax.Span, Doubts.AboutBytes(bytes));
        return bytes;
    }

    /// <summary>Elsewhere a message without fields only names its type. One that is sent must be whole.</summary>
    public BoundExpression BindOutgoing(Expression syntax, string taker)
    {
        BoundExpression bytes = BindBytes(syntax, taker);
        if (bytes is BoundMessage { Fields.Count: 0 } bare)
        {
            WarnIf(syntax.Span, MissingField(bare));
        }

        return bytes;
    }

    /// <summary>Binds the value of a field or a setting.</summary>
    /// <param name="syntax">The value.</param>
    /// <param name="name">The field or the setting.</param>
    /// <param name="type">Its type.</param>
    /// <param name="alsoTakes">Other kinds, which are converted.</param>
    public BoundExpression BindValueOf(Expression syntax, string name, ExpressionType type, ValueKinds alsoTakes)
    {
        BoundExpression value = Bind(syntax, type);
        if (value.Type.CanBe(alsoTakes))
        {
            return value;
        }

        if (Comparability.CanBeEqual(type, value.Type))
        {
            WarnIf(syntax.Span, Doubts.AboutValue(value, type));
            return value;
        }

        string advice = Comparability.Advice(type, value.Type);
        mistakes.Add(syntax.Span, $"'{name}' is {TypeWords.Of(type)}, and this is {TypeWords.Of(value.Type)}.{advice}");
        return value;
    }

    public BoundExpression BindEffect(Expression syntax)
    {
        BoundExpression effect = BindAs(syntax, ValueKinds.Textual, "'effect'");
        if (effect.Type.KnownTexts is { } known && !known.Intersect(ScriptScope.Effects).Any())
        {
            mistakes.Add(syntax.Span, $"'effect' takes {Printable.OneOf(ScriptScope.Effects)}. Here it has {TypeWords.Of(effect.Type)}.");
        }

        return effect;
    }

    /// <summary>A pattern's message lists fields to compare. Any other message is built, which converts some values.</summary>
    public BoundExpression BindPattern(Expression syntax) =>
        syntax is MessageExpression message ? BindMessage(message.Type, message.Fields, isBuilt: false) : BindBytes(syntax, "A pattern");

    protected override bool IsLocal(string name) => variables.DeclarationOf(name) is not null;

    protected override bool HidesMember(string name) => IsLocal(name) || scope.TypeOfStored(name)?.CanBe(ValueKinds.Textual) == true;

    protected override BoundExpression? FindValue(NameExpression name, ExpressionType expected)
    {
        if (variables.DeclarationOf(name.Name) is { } declaration)
        {
            Module.Index.Use(name.Span, declaration);
            return new BoundVariable(name.Name, variables.TypeOf(name.Name));
        }

        if (scope.TypeOfStored(name.Name) is { } setting)
        {
            Module.Index.Use(name.Span, NameKind.Setting, name.Name);
            return new BoundSetting(name.Name, setting);
        }

        return OperationTable.Named(name.Name) is { Form: OperationForm.Name } given ? BindOperation(name, given, [], expected) : null;
    }

    protected override BoundExpression BindLastName(NameExpression name, ExpressionType expected)
    {
        if (scope.IsType(name.Name))
        {
            return BindMessage(new Token(TokenKind.Name, name.Name, name.Span), [], isBuilt: true);
        }

        if (scope.FindWord(name) is { } word)
        {
            return word;
        }

        IEnumerable<string> given = OperationTable.All.Where(row => row.Form == OperationForm.Name).Select(row => row.Name);
        IEnumerable<string> known = [.. variables.Names, .. scope.AllNames, .. given, "silence", "done", "refused"];
        Module.Unknown.Report(name.Span, "name", name.Name, known, NameReach.Imports);
        return new BoundMistake();
    }

    protected override BoundExpression BindMember(MemberExpression syntax, BoundExpression target) =>
        new BoundField(target, syntax.Member.Text, new MemberTypes(scope, mistakes).Of(target.Type, syntax.Member));

    protected override BoundExpression BindOther(Expression syntax, ExpressionType expected) =>
        syntax switch
        {
            StringExpression text => Literals.Text(text.Span, expected.IsEncoded ? text.Characters : text.Value, expected),
            HoleExpression hole => Bind(hole.Inner),
            JoinExpression join => new BoundJoin(join.Parts.Select(BindPiece).ToSeq()),
            MessageExpression message => BindWholeMessage(message),
            _ => ReportError(syntax.Span, "Write 'or' between patterns, and || between conditions."),
        };

    protected override BoundExpression BindCall(CallExpression call, ExpressionType expected)
    {
        if (!scope.Routines.TryGetValue(call.Name.Text, out RoutineTypes? routine))
        {
            return base.BindCall(call, expected);
        }

        Module.Index.Use(call.Name.Span, NameKind.Routine, call.Name.Text);
        if (call.Arguments.Count != routine.Syntax.Parameters.Count)
        {
            return ReportArity(call, routine.Syntax.Parameters.Count);
        }

        Seq<BoundExpression> arguments = call.Arguments.Select(Bind).ToSeq();
        RoutineTrial trial = routine.Call(arguments.Select(argument => argument.Type).ToSeq());
        if (trial.SureMistake is { } cause)
        {
            int line = cause.Span.File.PositionOf(cause.Span.Start).Line + 1;
            mistakes.Add(
                call.Span,
                $"With these arguments, '{call.Name.Text}' goes wrong at {cause.Span.File.Name}({line}). {cause.Message}",
                cause
            );
        }

        return new BoundCall(call.Name.Text, arguments, trial.Returns);
    }

    protected override BoundExpression ReportBadCall(CallExpression call, OperationInfo? function)
    {
        if (function is not null)
        {
            return ReportArity(call, function.Arity);
        }

        IEnumerable<string> known = [.. scope.Routines.Keys, .. OperationTable.Functions.Select(row => row.Name)];
        Module.Unknown.Report(call.Name.Span, "routine or function", call.Name.Text, known, NameReach.Spec);
        return new BoundMistake();
    }

    protected override void ReportMismatch(SourceSpan span, string message) => mistakes.Add(span, message);

    protected override BoundExpression Admit(Expression syntax, BoundOperation operation)
    {
        // An operation without a type has had its warning.
        if (!operation.Type.IsUnknown)
        {
            WarnIf(syntax.Span, Doubts.About(operation));
        }

        return operation is { Operation: Operation.Index, Operands: [var list, var place] }
            ? operation with
            {
                Type = ColumnOf(list.Type, place) ?? operation.Type,
            }
            : operation;
    }

    protected override BoundExpression BindConditional(Expression syntax, ExpressionType expected) =>
        mistakes.UnderCondition(() => Bind(syntax, expected));

    private static ExpressionType? ColumnOf(ExpressionType row, BoundExpression place) =>
        place is BoundLiteral { Value: NumberConstant number } ? row.ElementAt(number.Value) : null;

    /// <summary>A message is built from a moment for a date or a time, and from a number for text or an open enum.</summary>
    private static ValueKinds ConvertedFor(ExpressionType field)
    {
        if (field.CanBe(ValueKinds.Date | ValueKinds.Time))
        {
            return ValueKinds.Moment;
        }

        return field.CanBe(ValueKinds.Text) || field.Enums.Any(type => type.IsOpen) ? ValueKinds.Number : ValueKinds.Nothing;
    }

    private BoundExpression BindPiece(Expression piece) => piece is NumberExpression ? BindBytes(piece, "A text") : Bind(piece);

    private void WarnIf(SourceSpan span, string? warning)
    {
        if (warning is not null)
        {
            mistakes.Add(span, warning);
        }
    }

    /// <summary>Only the outermost message of a pattern may leave fields out.</summary>
    private BoundExpression BindWholeMessage(MessageExpression syntax)
    {
        BoundExpression value = BindMessage(syntax.Type, syntax.Fields, isBuilt: true);
        if (value is BoundMessage { Fields.Count: > 0 } message)
        {
            WarnIf(syntax.Span, MissingField(message));
        }

        return value;
    }

    private string? MissingField(BoundMessage message)
    {
        TypeModel type = Module.Symbols[message.Message].Model;
        IEnumerable<Field> required = type.Fields.Where(field =>
            field is { Presence: Presence.Required, IsSequence: false, Default: null }
        );
        IEnumerable<string> given = message.Fields.Select(field => field.Name);
        string? missing = required.Select(field => field.Name).Except(given).FirstOrDefault();
        return missing is null ? null : $"The field '{missing}' of {type.Ref.Name} has no value.";
    }

    private BoundExpression BindMessage(Token typeName, IReadOnlyList<NamedValue> fields, bool isBuilt)
    {
        TypeModel? type = scope.FindType(typeName);

        // The values of an unknown type's fields may still have mistakes of their own.
        Seq<NamedExpression> values = fields.Select(field => new NamedExpression(field.Name.Text, BindField(type, field, isBuilt))).ToSeq();
        return type is null ? new BoundMistake() : new BoundMessage(type.Ref, values);
    }

    private BoundExpression BindField(TypeModel? type, NamedValue given, bool isBuilt)
    {
        Token name = given.Name;
        if (type is null)
        {
            return Bind(given.Value);
        }

        if (FieldTypes.Find(type, target: null, name.Text) is not { } field)
        {
            Module.Unknown.Report(name.Span, $"field of {type.Ref.Name}", name.Text, FieldTypes.NamesIn(type));
            return Bind(given.Value);
        }

        Module.Index.UseField(name.Span, type.Ref, name.Text);
        return BindValueOf(given.Value, name.Text, FieldTypes.InScenario(field), isBuilt ? ConvertedFor(field.Type) : ValueKinds.Nothing);
    }

    private BoundMistake ReportArity(CallExpression call, int arity) =>
        ReportError(call.Span, $"'{call.Name.Text}' takes {Printable.Amount(arity, arity, "argument")}.");

    private BoundMistake ReportError(SourceSpan span, string message)
    {
        Module.Reporter.Report(DiagnosticKinds.BadScenario, span, message);
        return new BoundMistake();
    }
}
