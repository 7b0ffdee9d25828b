using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Resolves the names in the expressions of one scenario or routine. Their types are checked when it runs.</summary>
internal sealed class ScriptExpressionBinder(ScriptScope scope)
{
    private static readonly Dictionary<string, int> Functions = new()
    {
        ["abs"] = 1,
        ["allowed"] = 1,
        ["available"] = 1,
        ["byte"] = 1,
        ["capture"] = 2,
        ["code"] = 2,
        ["contains"] = 2,
        ["corrupt"] = 2,
        ["decode"] = 2,
        ["digits"] = 2,
        ["elapsed"] = 0,
        ["floor"] = 1,
        ["format"] = 2,
        ["has"] = 1,
        ["join"] = 2,
        ["matches"] = 2,
        ["moment"] = 1,
        ["number"] = 1,
        ["pow10"] = 1,
        ["repeat"] = 2,
        ["replace"] = 3,
        ["size"] = 1,
        ["slice"] = 3,
        ["split"] = 2,
        ["starts_with"] = 2,
        ["text"] = 1,
    };

    /// <summary>What the runner gives every scenario.</summary>
    private static readonly string[] Given = ["rights", "roles", "timeout", "software_parity"];

    private readonly Module _module = scope.Module;

    public HashSet<string> Variables { get; } = [];

    public static Node Constant(Constant value) => new("Constant", value);

    /// <summary>Where bytes are due, a lone hex number is a byte, as it is beside others.</summary>
    public Node BindBytes(Expression expression) =>
        expression is NumberExpression { Token.IsHex: true }
            ? Constant(new TextConstant(_module.Values.Bytes(expression) ?? ""))
            : Bind(expression);

    public Node Bind(Expression expression) =>
        expression switch
        {
            NumberExpression or DurationExpression => new("Constant", new SettingBinder(_module).Plain(expression)),
            StringExpression text => Constant(new TextConstant(text.Value)),
            HoleExpression hole => Bind(hole.Inner),
            JoinExpression join => Node.Named("Join", null, [.. join.Parts.Select(BindBytes)]),
            ListExpression list => Node.Named("List", null, [.. list.Elements.Select(Bind)]),
            OperatorExpression apply => Node.Named("Function", OperationTable.Of(apply.Operator).Name, [.. apply.Operands.Select(Bind)]),
            MemberExpression member => Node.Named("Member", member.Member.Text, Bind(member.Target)),
            MessageExpression message => Message(message.Type, message.Fields),
            CallExpression call => Call(call),
            NameExpression name => Name(name),
            _ => Wrong(expression.Span, "Write 'or' between patterns, and || between conditions."),
        };

    public Node Wrong(SourceSpan place, string message)
    {
        _module.Reporter.Report(DiagnosticKinds.BadScenario, place, message);
        return Constant(new NoneConstant());
    }

    private Node Name(NameExpression expression)
    {
        string name = expression.Name;
        if (Variables.Contains(name) || scope.Settings.Contains(name))
        {
            return Node.Named(Variables.Contains(name) ? "Variable" : "Setting", name);
        }

        Node? known = name switch
        {
            "true" or "false" => Constant(new FlagConstant(name == "true")),
            "none" => Constant(new NoneConstant()),
            _ when Given.Contains(name) => Node.Named("Function", name),
            _ when _module.Values.Resolve(expression) != expression || ControlNames.CodeOf(name) is not null => new(
                "Constant",
                new SettingBinder(_module).Plain(expression)
            ),
            _ when scope.IsType(name) => Message(new(TokenKind.Name, name, expression.Span), []),
            _ when scope.Words.Contains(name) => Constant(new TextConstant(name)),
            _ => null,
        };
        if (known is null)
        {
            _module.Reporter.ReportUnknown(
                expression.Span,
                "name",
                name,
                [.. Variables, .. scope.AllNames, .. Given, "silence", "done", "refused"]
            );
        }

        return known ?? Constant(new NoneConstant());
    }

    private Node Message(Token name, IReadOnlyList<NamedValue> fields)
    {
        if (scope.FindType(name) is not { } type)
        {
            return Constant(new NoneConstant());
        }

        List<string> known = [.. type.Fields.Select(field => field.Name), .. type.Computed.Select(field => field.Name)];
        foreach (Token unknown in fields.Select(field => field.Name).Where(field => !known.Contains(field.Text)))
        {
            _module.Reporter.ReportUnknown(unknown.Span, $"field of {type.Ref.Name}", unknown.Text, known);
        }

        return new(
            "Message",
            new TypeConstant(type.Ref),
            fields.Select(field => Node.Named("Let", field.Name.Text, Bind(field.Value))).ToSeq()
        );
    }

    private Node Call(CallExpression call)
    {
        string name = call.Name.Text;
        bool isRoutine = scope.Routines.TryGetValue(name, out int arity);
        if (!isRoutine && !Functions.TryGetValue(name, out arity))
        {
            _module.Reporter.ReportUnknown(call.Name.Span, "routine or function", name, scope.Routines.Keys.Concat(Functions.Keys));
            return Constant(new NoneConstant());
        }

        return call.Arguments.Count == arity
            ? Node.Named(isRoutine ? "Call" : "Function", name, [.. call.Arguments.Select(Bind)])
            : Wrong(call.Span, $"'{name}' takes {Printable.Amount(arity, arity, "argument")}.");
    }
}
