using System.Globalization;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Cli.Commands;

/// <summary>Builds a message from <c>FIELD=VALUE</c> words. A field inside another is <c>outer.inner</c>, and an element <c>list.0</c>.</summary>
internal static class Assignments
{
    public static byte[] Encode(TypeDescriptor type, IEnumerable<string> words)
    {
        List<Assignment> assignments =
        [
            .. words.Select(word =>
                word.Split('=', 2) is [var path, var value]
                    ? new Assignment(path.Replace('[', '.').Replace("]", "", StringComparison.Ordinal).Split('.'), path, value)
                    : throw ToolException.Usage($"Give each field of {type.Name} as FIELD=VALUE.")
            ),
        ];
        try
        {
            return Build(type, assignments).Encode();
        }
        catch (EncodeException invalid)
        {
            throw new ToolException(ExitCode.Failure, invalid.Message);
        }
    }

    private static MessageValue Build(TypeDescriptor type, List<Assignment> assignments)
    {
        List<FieldDescriptor> settable = [.. type.Fields.Where(field => field.Presence != Presence.Computed)];
        MessageValue message = MessageValue.Create(
            type,
            assignments
                .GroupBy(assignment => assignment.Path[0])
                .Select(same =>
                {
                    FieldDescriptor field = settable.Find(candidate => candidate.Name == same.Key)
                        ?? throw ToolException.Usage(
                            type.IndexOf(same.Key) >= 0
                                ? $"'{same.Key}' of {type.Name} follows from its other fields, and cannot be given."
                                : $"{type.Name} has no field '{same.Key}'.{Spelling.Suggest(same.Key, settable.Select(known => known.Name))}"
                        );
                    List<Assignment> inner = [.. same.Select(assignment => assignment.Inner)];
                    return KeyValuePair.Create<string, object?>(
                        field.Name,
                        field.Presence == Presence.Repeated ? Elements(field, inner) : Element(field, inner)
                    );
                })
        );

        // A message of which nothing is said is there all the same, with its own fields empty.
        message = settable
            .Where(field => field.Presence == Presence.Required && message[field.Name] is null)
            .Aggregate(message, (filled, field) => field.Message is { } nested ? filled.With(field.Name, Build(nested, [])) : filled);
        List<string> missing =
        [
            .. settable.Where(field => field.Presence == Presence.Required && message[field.Name] is null).Select(field => field.Name),
        ];
        return missing.Count == 0 ? message : throw ToolException.Usage($"{type.Name} also needs: {string.Join(", ", missing)}.");
    }

    /// <summary>A list is given by repeating its name, by index, or for numbers and enums with commas.</summary>
    private static object?[] Elements(FieldDescriptor field, List<Assignment> assignments)
    {
        if (assignments.All(assignment => assignment.Path.Length == 0))
        {
            bool splits = field.Kind is FieldKind.Number or FieldKind.Real or FieldKind.Enum;
            return
            [
                .. assignments.SelectMany(assignment =>
                    (splits ? assignment.Value.Split(',') : [assignment.Value]).Select(value =>
                        Element(field, [assignment with { Value = value }])
                    )
                ),
            ];
        }

        List<IGrouping<int, Assignment>> byIndex =
        [
            .. assignments
                .GroupBy(assignment =>
                    int.TryParse(assignment.Path.FirstOrDefault(), NumberStyles.None, CultureInfo.InvariantCulture, out int index)
                        ? index
                        : -1
                )
                .OrderBy(same => same.Key),
        ];
        return byIndex.Select(same => same.Key).SequenceEqual(Enumerable.Range(0, byIndex.Count))
            ? [.. byIndex.Select(same => Element(field, [.. same.Select(assignment => assignment.Inner)]))]
            : throw ToolException.Usage(
                $"Number the elements of '{field.Name}' from 0 without a gap, as in {field.Name}.0 and {field.Name}.1."
            );
    }

    private static object Element(FieldDescriptor field, List<Assignment> assignments)
    {
        if (field.Message is { } nested && assignments.All(assignment => assignment.Path.Length > 0))
        {
            return Build(nested, assignments);
        }

        if (assignments is not [{ Path.Length: 0 } only])
        {
            throw ToolException.Usage(
                assignments.Count > 1 ? $"'{assignments[0].Typed}' is given twice." : $"'{field.Name}' has no fields of its own."
            );
        }

        try
        {
            return FieldText.Parse(field, only.Value);
        }
        catch (FormatException wrong)
        {
            throw new ToolException(ExitCode.Failure, $"{only.Typed}: {wrong.Message.TrimEnd('.')}.");
        }
    }

    private sealed record Assignment(string[] Path, string Typed, string Value)
    {
        public Assignment Inner => this with { Path = Path[1..] };
    }
}
