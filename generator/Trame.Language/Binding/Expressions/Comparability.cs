using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Binding.Expressions;

/// <summary>Tells when two values can never be equal. A check with <c>!=</c> between them would pass any device.</summary>
internal sealed class Comparability(Symbols symbols)
{
    /// <summary>Any two values of one of these kinds are worth comparing.</summary>
    private const ValueKinds PlainKinds = ValueKinds.Any & ~(ValueKinds.Absent | ValueKinds.Member | ValueKinds.List);

    /// <summary>Whether they can be equal. Where either is not known, or is only ever none, there is nothing to say against it.</summary>
    public bool CanBeEqual(ExpressionType left, ExpressionType right)
    {
        if (left.IsUnknown || right.IsUnknown || left.PresentKinds == ValueKinds.Nothing || right.PresentKinds == ValueKinds.Nothing)
        {
            return true;
        }

        bool areLists = left.CanBe(ValueKinds.List) && right.CanBe(ValueKinds.List);
        return (left.Kinds & right.Kinds & PlainKinds) != 0
            || MembersOf(left).Intersect(MembersOf(right)).Any()
            || CanBeWrittenAs(left, right)
            || CanBeWrittenAs(right, left)
            || (areLists && CanBeEqual(left.Element(), right.Element()));
    }

    /// <summary>A sentence that says how to mend a comparison that never holds, with a space before it; or nothing.</summary>
    public string Advice(ExpressionType left, ExpressionType right) => AdviceFor(left, right) ?? AdviceFor(right, left) ?? "";

    private string? AdviceFor(ExpressionType value, ExpressionType other)
    {
        if (value.IsOnly(ValueKinds.Member))
        {
            return $" Use {Printable.OneOf(MembersOf(value))}.";
        }

        if (value.IsOnly(ValueKinds.Message))
        {
            return " Name one of its fields.";
        }

        if (!other.IsOnly(ValueKinds.Text))
        {
            return null;
        }

        if (value.IsOnly(ValueKinds.Number))
        {
            return " number(text) reads digits, and code(text, 0) a byte; text(number) and byte(number) write them.";
        }

        return DateText.KindsOf(value).Select(kind => $" Write it as \"{DateText.SampleOf(kind)}\".").FirstOrDefault();
    }

    private IEnumerable<string> MembersOf(ExpressionType type) =>
        type.Enums.SelectMany(each => symbols[each].Model.Members).Select(member => member.Name);

    /// <summary>Whether a value that is not text equals some text of the other type.</summary>
    private bool CanBeWrittenAs(ExpressionType value, ExpressionType text)
    {
        if (!text.CanBe(ValueKinds.Text))
        {
            return false;
        }

        if (value.CanBe(ValueKinds.Message | ValueKinds.Cell))
        {
            return true;
        }

        if (text.KnownTexts is not { } known)
        {
            return value.CanBe(ValueKinds.Textual | ValueKinds.Moment);
        }

        return known.Any(each => NamesMember(value, each) || DateText.KindsOf(value).Any(kind => DateText.Parse(kind, each) is not null));
    }

    private bool NamesMember(ExpressionType value, string text)
    {
        // A member named like a control character travels through variables as that byte.
        string name = (text.Length == 1 ? ControlNames.NameOf(text[0]) : null) ?? text;
        bool isUnnamedNumber = value.Enums.Any(type => type.IsOpen) && text.All(char.IsDigit);
        return isUnnamedNumber || MembersOf(value).Contains(name);
    }
}
