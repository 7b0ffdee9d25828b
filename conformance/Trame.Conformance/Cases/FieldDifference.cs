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

        FieldDifference? InValue(FieldDescriptor field, string path, object? left, object? right)
        {
            if (left is MessageValue firstMessage && right is MessageValue secondMessage)
            {
                return InMessage(firstMessage, secondMessage, path + ".");
            }

            if (left is IReadOnlyList<object?> first && right is IReadOnlyList<object?> second && first.Count == second.Count)
            {
                return InList(field, path, first, second);
            }

            return Equals(left, right) ? null : new FieldDifference(path, FieldText.Format(field, left), FieldText.Format(field, right));
        }

        FieldDifference? InList(FieldDescriptor field, string path, IReadOnlyList<object?> first, IReadOnlyList<object?> second)
        {
            FieldDifference? difference = null;
            for (int index = 0; index < first.Count && difference is null; index++)
            {
                difference = InValue(field, FormattableString.Invariant($"{path}[{index}]"), first[index], second[index]);
            }

            return difference;
        }
    }
}
