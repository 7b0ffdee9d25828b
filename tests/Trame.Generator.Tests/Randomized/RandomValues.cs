using Trame.Descriptors;

namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws values from what descriptors say of their fields.</summary>
internal sealed class RandomValues(Dice dice)
{
    /// <summary>A value that breaks no rule, or null if a few tries find none.</summary>
    public MessageValue? Valid(TypeDescriptor type)
    {
        for (int tries = 0; tries < 4; tries++)
        {
            HashSet<FieldDescriptor> chosen =
            [
                .. type
                    .Fields.Where(field => field.Presence == Presence.Choice)
                    .GroupBy(field => field.Group)
                    .Select(group => dice.Pick([.. group])),
            ];
            var value = new MessageValue(type, [.. type.Fields.Select(field => Field(field, chosen.Contains(field)))]);
            if (
                !type.Fields.Where((field, i) => field.Presence == Presence.Required && value.Values[i] is null).Any()
                && value.ToMessage().Validate().Count == 0
            )
            {
                return value;
            }
        }

        return null;
    }

    private object? Field(FieldDescriptor field, bool isChosen) =>
        field.Presence switch
        {
            Presence.Repeated => Enumerable
                .Range(0, dice.Within(field.MinCount, field.MaxCount))
                .Select(_ => Element(field))
                .OfType<object>()
                .ToArray(),
            Presence.Required when field.Default is { } width && dice.OneIn(2) => FieldText.Parse(field, width),
            Presence.Required => Element(field),
            Presence.Optional when dice.OneIn(2) => Element(field),
            _ => isChosen ? Element(field) : null,
        };

    private object? Element(FieldDescriptor field) =>
        field.Kind switch
        {
            FieldKind.Number => Number(field),
            FieldKind.Real => dice.Pick(0, -1.5, 1024.25, double.NaN, double.NegativeInfinity),
            FieldKind.Flag => dice.OneIn(2),
            FieldKind.Text => Text(field),
            FieldKind.Bytes => ByteString.FromText(Text(field)),
            FieldKind.Date => DateOnly.FromDateTime(Moment()),
            FieldKind.Time => TimeOnly.FromDateTime(Moment()),
            FieldKind.DateTime => Moment(),
            FieldKind.Enum => field.Enum!.IsOpen && dice.OneIn(2) ? field.Enum.Of(dice.Next(100)) : dice.Pick(field.Enum.Members),
            _ => Valid(field.Message!),
        };

    private decimal Number(FieldDescriptor field) =>
        field is { Min: { } min, Max: { } max, Step: { } step }
            ? Math.Clamp(dice.Pick(min, max, 0, dice.Next(-12, 130) * step, dice.Next(-12, 130) * step, dice.NextInt64() * step), min, max)
            : dice.Next(-20, 2000) * dice.Pick(1m, 0.1m, 0.01m, 0m);

    private DateTime Moment() => DateTime.UnixEpoch.AddSeconds(dice.Next()).AddMilliseconds(dice.Pick(0, 500, 123));

    private string Text(FieldDescriptor field)
    {
        char[] alphabet =
        [
            .. field.Alphabet.Chunk(3).SelectMany(range => Enumerable.Range(range[0], range[2] - range[0] + 1)).Select(code => (char)code),
        ];
        alphabet = field.Encoding == "" ? alphabet : [.. alphabet.Take(3), 'é', '€', '北'];
        char[] risky = [.. alphabet.Where("AB1,. -=K\u0002\u0003\u0010\r".Contains).DefaultIfEmpty(alphabet[0])];
        int length = dice.Within((int)field.Min!, (int)Math.Min(field.Max!.Value, field.Min.Value + 20));
        return string.Concat(Enumerable.Range(0, length).Select(_ => dice.Pick<char>(dice.OneIn(3) ? alphabet : risky)));
    }
}
