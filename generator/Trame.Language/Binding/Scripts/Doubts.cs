using Trame.Language.Binding.Expressions;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Finds what has fitting types and still cannot mean what it says. Each of these would let a faulty device pass.</summary>
internal sealed class Doubts(Symbols symbols, Comparability comparability)
{
    /// <summary>Why a comparison is doubtful, or null.</summary>
    public string? About(BoundOperation comparison) =>
        comparison switch
        {
            { Operation: Operation.Equal or Operation.NotEqual, Operands: [var left, var right] } => AboutPair(left, right),
            { Operation: Operation.Contains, Operands: [var list, var sought] } when list.Type.IsOnly(ValueKinds.List) => AboutTypes(
                list.Type.Element(),
                sought.Type
            ),
            _ => null,
        };

    /// <summary>Why it is doubtful to hold a value against a field, or to give it to one. Null if it is not.</summary>
    public string? AboutValue(BoundExpression value, ExpressionType field) =>
        (field.Alphabet is null ? null : AboutBytes(value)) ?? AboutTypes(field, value.Type);

    /// <summary>Where bytes are due, a member gives its name. That is a surprise when it has other bytes on the line.</summary>
    public string? AboutBytes(BoundExpression value)
    {
        if (value is BoundJoin join)
        {
            return join.Pieces.Select(AboutBytes).FirstOrDefault(doubt => doubt is not null);
        }

        if (MembersOf(value).FirstOrDefault(IsSpelledOtherwise) is not { } member)
        {
            return null;
        }

        string spelling = Printable.Bytes(member.Spellings[0]);
        return $"Here a member is its name, as in \"{member.Name}\", and not its bytes, {spelling}. Write the bytes, or text() for the name.";
    }

    private static bool IsSpelledOtherwise(EnumMemberModel member) => member.Spellings.Count > 0 && !member.Spellings.Contains(member.Name);

    /// <summary>A cell of the rights has facts whose texts are all known.</summary>
    private static string? AboutFact(BoundExpression fact, BoundExpression other)
    {
        bool isUnknownText =
            fact is BoundField { Type.KnownTexts: { } known }
            && other is BoundLiteral { Value: TextConstant text }
            && !known.Contains(text.Value);
        return isUnknownText ? $"No cell of the rights has {TypeWords.Of(other.Type)} there." : null;
    }

    /// <summary>As in <c>reply != "silence"</c>, which asks which of its kinds a variable has.</summary>
    private static bool TellsKindsApart(ExpressionType value, ExpressionType other)
    {
        bool isTextOrElse = value.CanBe(ValueKinds.Text) && !value.IsOnly(ValueKinds.Text);
        return isTextOrElse
            && other is { PresentKinds: ValueKinds.Text, KnownTexts: [var text] }
            && value.KnownTexts?.Contains(text) != false;
    }

    private IEnumerable<EnumMemberModel> MembersOf(BoundExpression value)
    {
        if (value is BoundLiteral { IsWord: true, Value: TextConstant word })
        {
            return symbols.Members.Where(member => member.Name == word.Value);
        }

        return value.Type.IsOnly(ValueKinds.Member) ? value.Type.Enums.SelectMany(type => type.Members) : [];
    }

    private string? AboutPair(BoundExpression left, BoundExpression right) =>
        AboutFact(left, right)
        ?? AboutFact(right, left)
        ?? (right.Type.Alphabet is null ? null : AboutBytes(left))
        ?? AboutValue(right, left.Type);

    private string? AboutTypes(ExpressionType left, ExpressionType right)
    {
        bool isOpen =
            left.IsUnknown || right.IsUnknown || left.PresentKinds == ValueKinds.Nothing || right.PresentKinds == ValueKinds.Nothing;
        if (isOpen || TellsKindsApart(left, right) || TellsKindsApart(right, left))
        {
            return null;
        }

        return AboutStray(right, left) ?? AboutStray(left, right);
    }

    /// <summary>Of all that a value can be, the first that equals nothing that the other can be.</summary>
    private string? AboutStray(ExpressionType value, ExpressionType other)
    {
        List<ExpressionType> others = [.. other.Alternatives()];
        ExpressionType? stray = value.Alternatives().FirstOrDefault(one => !others.Exists(another => CanMeet(one, another)));
        if (stray is null)
        {
            return null;
        }

        string advice = comparability.Advice(stray, other);
        return $"This can hold {TypeWords.Of(stray)} against {TypeWords.Of(other)}, and those are never equal.{advice}";
    }

    private bool CanMeet(ExpressionType one, ExpressionType another) =>
        comparability.CanBeEqual(one, another) && CanHold(one, another) && CanHold(another, one);

    /// <summary>Whether a field or a message can have the bytes of a known text.</summary>
    private bool CanHold(ExpressionType holder, ExpressionType text)
    {
        if (text.KnownTexts is not [var bytes])
        {
            return true;
        }

        if (holder.CanBe(ValueKinds.Message))
        {
            return holder.Messages.Any(type => CanStart(symbols[type].Model, bytes));
        }

        return holder.Alphabet is not { } alphabet || bytes.All(code => alphabet.Contains(code));
    }

    private static bool CanStart(TypeModel type, string bytes) =>
        bytes.Length == 0 || (bytes.Length <= type.MaxLength && type.FirstBytes.Contains(bytes[0]));
}
