using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>The first field in which two values of a type differ.</summary>
/// <param name="Path">The field, as in <c>groups[2].label</c>.</param>
/// <param name="Expected">Its value in the first, fit to show.</param>
/// <param name="Actual">Its value in the second, fit to show.</param>
internal sealed record FieldDifference(string Path, string Expected, string Actual)
{
    /// <summary>A computed field is compared only if that is asked for, and the first value gives it.</summary>
    public static FieldDifference? Between(MessageValue expected, MessageValue actual, bool comparesComputed)
    {
        return InMessage(expected, actual, prefix: "");

        FieldDifference? InMessage(MessageValue first, MessageValue second, string prefix)
        {
            foreach ((FieldDescriptor field, object? left, object? right) in first.Type.Fields.Zip(first.Values, second.Values))
            {
                bool isCompared = field.Presence != Presence.Computed || (comparesComputed && left is not null);
                if (isCompared && InValue(field, prefix + field.Name, left, right) is { } difference)
                {
                    return difference;
                }
            }

            return null;
        }

        FieldDifference? InList(FieldDescriptor field, string path, IReadOnlyList<object?> first, IReadOnlyList<object?> second) =>
            first
                .Select((element, index) => InValue(field, FormattableString.Invariant($"{path}[{index}]"), element, second[index]))
                .FirstOrDefault(difference => difference is not null);

        FieldDifference? InValue(FieldDescriptor field, string path, object? left, object? right) =>
            (left, right) switch
            {
                (MessageValue first, MessageValue second) => InMessage(first, second, path + "."),
                (IReadOnlyList<object?> first, IReadOnlyList<object?> second) when first.Count == second.Count => InList(
                    field,
                    path,
                    first,
                    second
                ),
                _ when Equals(left, right) => null,
                _ => new FieldDifference(path, FieldText.Format(field, left), FieldText.Format(field, right)),
            };
    }
}
