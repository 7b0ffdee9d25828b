using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Expressions;

/// <summary>The types that fields and constants have in expressions.</summary>
internal static class FieldTypes
{
    /// <summary>The largest floating-point value that is still a number to an expression.</summary>
    private const double LargestReal = 1e28;

    public static ExpressionType Of(Field field)
    {
        if (field.Codec is BrokenCodec)
        {
            return ExpressionType.Unknown;
        }

        ExpressionType value = Of(field.Codec);
        return field.Presence switch
        {
            Presence.Required => value,
            Presence.Repeated => ExpressionType.ListOf(value),
            _ => value.OrAbsent(),
        };
    }

    public static ExpressionType Of(Constant constant) =>
        constant switch
        {
            NumberConstant number => ExpressionType.Number with { Range = NumberRange.Of(number.Value) },
            FlagConstant => ExpressionType.Flag,
            TextConstant text => ExpressionType.TextOf(text.Value),
            DurationConstant => ExpressionType.Duration,
            DateConstant => Of(DateKind.Date),
            TimeConstant => Of(DateKind.Time),
            DateTimeConstant => Of(DateKind.DateTime),
            MemberConstant member => ExpressionType.MemberOf(member.Enum),
            _ => ExpressionType.Absent,
        };

    /// <summary>A field of a message by its name, computed ones included; null if it has none.</summary>
    public static BoundField? Find(TypeModel type, BoundExpression? target, string name)
    {
        if (type.Fields.FirstOrDefault(field => field.Name == name) is { } written)
        {
            return Read(written, target);
        }

        return type.Computed.FirstOrDefault(field => field.Name == name) is { } computed ? Read(computed, target) : null;
    }

    /// <summary>A scenario also knows which bytes a text field can hold, so that it can warn of the others.</summary>
    public static ExpressionType InScenario(BoundField field) =>
        field is { Codec: TextCodec { Encoding: null } text, Presence: not Presence.Repeated }
            ? field.Type with
            {
                Alphabet = text.Alphabet,
            }
            : field.Type;

    public static IEnumerable<string> NamesIn(TypeModel type) =>
        [.. type.Fields.Select(field => field.Name), .. type.Computed.Select(field => field.Name)];

    public static BoundField Read(Field field, BoundExpression? target) =>
        new(target, field.Name, Of(field))
        {
            Codec = field.Codec,
            Presence = field.Presence,
            IsSecret = field.IsSecret,
        };

    public static BoundField Read(ComputedField field, BoundExpression? target) =>
        new(target, field.Name, field.Formula.Type) { IsSecret = field.Formula.ReadsSecret };

    private static ExpressionType Of(Codec codec) =>
        codec switch
        {
            NumberCodec number => NumberIn((double)(number.Min * number.Step), (double)(number.Max * number.Step), number.Scale == 0),
            DecimalCodec number => Of(number),
            // NaN, the infinities and what is too large for a decimal have no value.
            FloatCodec or RealCodec => NumberIn(-LargestReal, LargestReal, isWhole: false).OrAbsent(),
            FlagCodec => ExpressionType.Flag,
            DateCodec date => Of(date.Kind),
            EnumCodec member => ExpressionType.MemberOf(member.Enum),
            MessageCodec message => ExpressionType.MessageOf(message.Type),
            TextCodec { Encoding: not null } => ExpressionType.Text with { IsEncoded = true },
            _ => ExpressionType.Text,
        };

    private static ExpressionType Of(DecimalCodec number)
    {
        double widest = Math.Pow(10, number.MaxWidth);
        return NumberIn((double?)number.Min ?? -widest, (double?)number.Max ?? widest, isWhole: false);
    }

    private static ExpressionType Of(DateKind kind) =>
        kind switch
        {
            DateKind.Date => new ExpressionType(ValueKinds.Date),
            DateKind.Time => new ExpressionType(ValueKinds.Time),
            _ => new ExpressionType(ValueKinds.Moment),
        };

    private static ExpressionType NumberIn(double low, double high, bool isWhole) =>
        ExpressionType.Number with
        {
            Range = new NumberRange(low, high, isWhole),
        };
}
