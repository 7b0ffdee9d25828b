using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Expressions;

/// <summary>
/// Reads literals and constants by the type that is expected of them. <c>NAK</c> is a member where one is due, a number beside a number,
/// and otherwise a byte.
/// </summary>
internal sealed class Literals(Module module)
{
    public static BoundLiteral Of(Constant value) => new(value, FieldTypes.Of(value));

    public static BoundLiteral? Keyword(string name) =>
        name switch
        {
            "true" => Of(new FlagConstant(true)),
            "false" => Of(new FlagConstant(false)),
            "none" => Of(new NoneConstant()),
            _ => null,
        };

    /// <summary>The member of an expected enum that has this name, if there is one.</summary>
    public BoundLiteral? Member(SourceSpan span, string name, ExpressionType expected)
    {
        foreach (EnumRef type in EnumsDue(expected))
        {
            if (module.Symbols[type].Model.Members.FirstOrDefault(member => member.Name == name) is { } found)
            {
                module.Index.UseMember(span, type, name);
                return Of(new MemberConstant(type, found.Value) { Name = name });
            }
        }

        return null;
    }

    /// <summary>A literal, a constant or a control character; null for any other expression.</summary>
    public BoundLiteral? Read(Expression syntax, ExpressionType expected)
    {
        Expression value = module.Constants.Resolve(syntax);
        if (value is NumberExpression { Token: var token } && IsByte(token) && IsByteDue((char)token.Value, expected))
        {
            return Of(new TextConstant(((char)token.Value).ToString()));
        }

        if (module.Constants.TryNumber(syntax) is { } number)
        {
            return Number(number, expected);
        }

        if (value is DurationExpression)
        {
            return Of(new DurationConstant(module.Constants.Duration(syntax) ?? TimeSpan.Zero));
        }

        if (value is NameExpression name && ControlNames.CodeOf(name.Name) is { } code)
        {
            bool isNumberDue = expected.CanBe(ValueKinds.Number) && !expected.CanBe(ValueKinds.Text);
            return isNumberDue
                ? Of(new NumberConstant(code))
                : MemberSpelled(code.ToString(), expected) ?? Of(new TextConstant(code.ToString()));
        }

        bool isConstant = !ReferenceEquals(value, syntax);
        return isConstant ? Text(syntax.Span, module.Constants.Bytes(syntax) ?? "", expected) : null;
    }

    /// <summary>Text stands for a date where one is due, and for the member that has it as its name or as its bytes.</summary>
    public BoundLiteral Text(SourceSpan span, string text, ExpressionType expected)
    {
        IEnumerable<DateKind> datesDue = expected.CanBe(ValueKinds.Text) ? [] : DateText.KindsOf(expected);
        Constant? date = datesDue.Select(kind => DateText.Parse(kind, text)).FirstOrDefault(parsed => parsed is not null);
        if (date is not null)
        {
            return Of(date);
        }

        return Member(span, text, expected) ?? MemberSpelled(text, expected) ?? Of(new TextConstant(text));
    }

    private static bool IsByte(Token number) => number is { IsHex: true, Value: <= byte.MaxValue, Text.Length: <= 4 };

    private static BoundLiteral? MemberSpelled(string bytes, ExpressionType expected)
    {
        foreach (EnumRef type in EnumsDue(expected))
        {
            if (type.Members.FirstOrDefault(member => member.Spellings.Contains(bytes)) is { } found)
            {
                return Of(new MemberConstant(type, found.Value) { Name = found.Name });
            }
        }

        return null;
    }

    /// <summary>Whether text is what is meant: nothing else will do, or whatever is given is turned into text.</summary>
    private static bool IsByteDue(char value, ExpressionType expected)
    {
        if (expected.Alphabet?.Contains(value) == false)
        {
            return false;
        }

        bool isMadeText = expected.Kinds.HasFlag(ValueKinds.Textual) && !expected.IsUnknown;
        return isMadeText || (expected.CanBe(ValueKinds.Text) && !expected.CanBe(ValueKinds.Number));
    }

    // Where text would do as well, the name keeps its usual meaning, and the kit compares it with a member by name.
    private static Seq<EnumRef> EnumsDue(ExpressionType expected) => expected.CanBe(ValueKinds.Text) ? default : expected.Enums;

    /// <summary>A number stands for the member of a numbered enum that has it. An open enum has one for every number.</summary>
    private BoundLiteral Number(decimal number, ExpressionType expected)
    {
        IEnumerable<EnumRef> enumsDue = expected.IsOnly(ValueKinds.Member) ? expected.Enums : [];
        Constant? member = enumsDue.Select(type => MemberNumbered(type, number)).FirstOrDefault(found => found is not null);
        return Of(member ?? new NumberConstant(number));
    }

    private MemberConstant? MemberNumbered(EnumRef type, decimal number)
    {
        if (type.Number is not { } codec || number % 1 != 0 || number < codec.Min || number > codec.Max)
        {
            return null;
        }

        string? name = module.Symbols[type].Model.Members.FirstOrDefault(member => member.Value == number)?.Name;
        return name is not null || type.IsOpen ? new MemberConstant(type, (long)number) { Name = name } : null;
    }
}
