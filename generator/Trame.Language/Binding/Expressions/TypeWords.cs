using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Binding.Expressions;

/// <summary>Types and operations, as a complaint names them.</summary>
internal static class TypeWords
{
    private static readonly Dictionary<ValueKinds, string> Words = new()
    {
        [ValueKinds.Number] = "a number",
        [ValueKinds.Flag] = "true or false",
        [ValueKinds.Text] = "text",
        [ValueKinds.Duration] = "a duration",
        [ValueKinds.Moment] = "a moment",
        [ValueKinds.Date] = "a date",
        [ValueKinds.Time] = "a time of day",
        [ValueKinds.Member] = "a member of an enum",
        [ValueKinds.Message] = "a message",
        [ValueKinds.List] = "a list",
        [ValueKinds.Cell] = "a cell of the rights",
    };

    public static string Of(ExpressionType type)
    {
        if (type.IsUnknown)
        {
            return "any value";
        }

        List<string> kinds = [.. Words.Keys.Where(type.CanBe).OrderBy(kind => kind).Select(kind => Of(type, kind))];
        return kinds.Count == 0 ? "none" : Printable.OneOf(kinds);
    }

    /// <summary>What an operand may be. All that merely serves as text goes by that name.</summary>
    public static string Of(ValueKinds kinds)
    {
        bool takesText = kinds.HasFlag(ValueKinds.Textual) && kinds != ValueKinds.Any;
        ValueKinds named = takesText ? (kinds & ~ValueKinds.Textual) | ValueKinds.Text : kinds;
        return Of(new ExpressionType(named));
    }

    public static string NameOf(OperationInfo operation) =>
        operation.Operation switch
        {
            Operation.Negate => "'-'",
            Operation.Choose => "'? :'",
            Operation.Index => "An index",
            _ when operation.Form == OperationForm.Function => $"{operation.Name}()",
            _ => $"'{operation.Name}'",
        };

    /// <summary>"'*' takes a number, then a number; or a duration, then a number. Here it has text, then a number."</summary>
    public static string Misuse(OperationInfo operation, IEnumerable<ExpressionType> operands)
    {
        IEnumerable<string> ways = operation.Signatures.Select(signature => Together(signature.Operands.Select(Of)));
        return $"{NameOf(operation)} takes {string.Join("; or ", ways)}. Here it has {Together(operands.Select(Of))}.";
    }

    private static string Together(IEnumerable<string> operands) => string.Join(", then ", operands);

    private static string Of(ExpressionType type, ValueKinds kind) =>
        kind switch
        {
            ValueKinds.Member when type.Enums.Count > 0 => $"a member of {Printable.OneOf(type.Enums.Select(each => each.Name))}",
            ValueKinds.Message when type.Messages.Count > 0 => $"a whole {Printable.OneOf(type.Messages.Select(each => each.Name))}",
            ValueKinds.Text when type.KnownTexts is [""] => "an empty text",
            ValueKinds.Text when type.KnownTexts is { Count: 1 } known => $"the text {Printable.Bytes(known[0])}",
            ValueKinds.List when type.Element() is { IsUnknown: false, PresentKinds: not ValueKinds.Nothing } element =>
                $"a list (each {Of(element)})",
            _ => Words[kind],
        };
}
