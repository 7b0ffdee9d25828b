using System.Globalization;
using Trame.Cli.Errors;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Cli.Input;

/// <summary>
/// Builds a message from <c>FIELD=VALUE</c> words. A field inside another is <c>outer.inner</c>, an element <c>list.0</c>.
/// </summary>
internal static class Assignments
{
    private const int NoIndex = -1;

    public static byte[] Encode(TypeDescriptor type, IEnumerable<string> words)
    {
        List<Assignment> assignments = [.. words.Select(word => Parse(word, type))];
        try
        {
            return Build(type, assignments).Encode();
        }
        catch (EncodeException invalid)
        {
            throw new ToolException(ExitCode.Failure, invalid.Message);
        }
    }

    private static Assignment Parse(string word, TypeDescriptor type)
    {
        if (word.Split('=', 2) is not [var name, var value])
        {
            throw ToolException.Usage($"Give each field of {type.Name} as FIELD=VALUE.");
        }

        // Messages print an element as list[0], so that is taken too.
        string dotted = name.Replace('[', '.').Replace("]", "", StringComparison.Ordinal);
        return new Assignment(dotted.Split('.'), name, value);
    }

    private static MessageValue Build(TypeDescriptor type, List<Assignment> assignments)
    {
        var given = new Dictionary<string, object?>();
        foreach (IGrouping<string, Assignment> same in assignments.GroupBy(assignment => assignment.Path[0]))
        {
            FieldDescriptor field = SettableField(type, same.Key);
            List<Assignment> inner = InnerOf(same);
            given[field.Name] = field.Presence == Presence.Repeated ? Elements(field, inner) : Element(field, inner);
        }

        MessageValue message = MessageValue.Create(type, given);
        List<FieldDescriptor> unset = [.. type.Fields.Where(field => field.Presence == Presence.Required && message[field.Name] is null)];
        var missing = new List<string>();
        foreach (FieldDescriptor field in unset)
        {
            // A message of which nothing is said is there all the same, with its own fields empty.
            if (field.Message is { } nested)
            {
                message = message.With(field.Name, Build(nested, []));
            }
            else
            {
                missing.Add(field.Name);
            }
        }

        return missing.Count == 0 ? message : throw ToolException.Usage($"{type.Name} also needs: {string.Join(", ", missing)}.");
    }

    private static FieldDescriptor SettableField(TypeDescriptor type, string name)
    {
        List<FieldDescriptor> settable = [.. type.Fields.Where(field => field.Presence != Presence.Computed)];
        if (settable.Find(field => field.Name == name) is { } found)
        {
            return found;
        }

        if (type.IndexOf(name) >= 0)
        {
            throw ToolException.Usage($"'{name}' of {type.Name} follows from its other fields, and cannot be given.");
        }

        string nearMatch = Spelling.Suggest(name, settable.Select(field => field.Name));
        throw ToolException.Usage($"{type.Name} has no field '{name}'.{nearMatch}");
    }

    /// <summary>A list is given by repeating its name, by index, or for numbers and enums with commas.</summary>
    private static object?[] Elements(FieldDescriptor field, List<Assignment> assignments)
    {
        if (assignments.All(assignment => assignment.Path.Length == 0))
        {
            IEnumerable<Assignment> singles = assignments.SelectMany(assignment => SplitAtCommas(field, assignment));
            return [.. singles.Select(single => Element(field, [single]))];
        }

        List<IGrouping<int, Assignment>> byIndex = [.. assignments.GroupBy(IndexOf).OrderBy(same => same.Key)];
        bool hasNoGap = byIndex.Select(same => same.Key).SequenceEqual(Enumerable.Range(0, byIndex.Count));
        if (!hasNoGap)
        {
            string example = $"{field.Name}.0 and {field.Name}.1";
            throw ToolException.Usage($"Number the elements of '{field.Name}' from 0 without a gap, as in {example}.");
        }

        return [.. byIndex.Select(same => Element(field, InnerOf(same)))];
    }

    private static IEnumerable<Assignment> SplitAtCommas(FieldDescriptor field, Assignment assignment)
    {
        // In any other value, a comma may be content.
        bool splits = field.Kind is FieldKind.Number or FieldKind.Real or FieldKind.Enum;
        return splits ? assignment.Value.Split(',').Select(value => assignment with { Value = value }) : [assignment];
    }

    private static int IndexOf(Assignment assignment) =>
        int.TryParse(assignment.Path.FirstOrDefault(), NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : NoIndex;

    private static List<Assignment> InnerOf(IEnumerable<Assignment> assignments) =>
        [.. assignments.Select(assignment => assignment with { Path = assignment.Path[1..] })];

    private static object Element(FieldDescriptor field, List<Assignment> assignments)
    {
        if (field.Message is { } nested && assignments.All(assignment => assignment.Path.Length > 0))
        {
            return Build(nested, assignments);
        }

        if (assignments.Count > 1)
        {
            throw ToolException.Usage($"'{assignments[0].Name}' is given twice.");
        }

        if (assignments is not [{ Path.Length: 0 } only])
        {
            throw ToolException.Usage($"'{field.Name}' has no fields of its own.");
        }

        try
        {
            return FieldText.Parse(field, only.Value);
        }
        catch (FormatException wrong)
        {
            string problem = wrong.Message.TrimEnd('.');
            throw new ToolException(ExitCode.Failure, $"{only.Name}: {problem}.");
        }
    }

    /// <param name="Path">The parts of its name that are left to follow.</param>
    /// <param name="Name">Its name, as it was typed.</param>
    /// <param name="Value">What follows the equals sign.</param>
    private sealed record Assignment(string[] Path, string Name, string Value);
}
