using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Cases;

/// <summary>Makes case ids. Profiles, recordings and snapshots store ids, so none may ever change.</summary>
internal static class CaseIds
{
    /// <summary>A value of a scenario's variable, as a part of an id.</summary>
    public static string PartFor(object? value, Settings settings) =>
        value switch
        {
            string text when IsSecret(text, settings) => "secret",
            MessageValue message => LabelOf(message, settings),
            IReadOnlyList<object?> list => list.Count == 0 ? "none" : PartFor(list[0], settings),
            _ => string.Concat(ScriptValues.Text(value).Select(Spelled)),
        };

    /// <summary>
    /// The first case with an id keeps it, and the next ones get <c>.case2</c>, <c>.case3</c> and so on. A number tells
    /// apart even equal values, and gives away no secret.
    /// </summary>
    public static void MakeDistinct(List<ConformanceCase> cases)
    {
        // A new id must not be any other case's, also where snapshots go to a file system that ignores letter case.
        var taken = new HashSet<string>(cases.Select(each => each.Id), StringComparer.OrdinalIgnoreCase);
        foreach (IGrouping<string, ConformanceCase> same in cases.GroupBy(each => each.Id).ToList())
        {
            int number = 1;
            foreach (ConformanceCase later in same.Skip(1))
            {
                do
                {
                    number++;
                    later.Id = FormattableString.Invariant($"{same.Key}.case{number}");
                } while (taken.Contains(later.Id));

                taken.Add(later.Id);
            }
        }
    }

    private static bool IsSecret(string text, Settings settings) =>
        settings.Protocol.Settings.Any(setting => setting.IsSecret && text.Equals(settings[setting.Name]));

    /// <summary>A message, which may hold a secret, goes by its first field that is not one.</summary>
    private static string LabelOf(MessageValue message, Settings settings)
    {
        foreach ((FieldDescriptor field, object? value) in message.Type.Fields.Zip(message.Values))
        {
            if (!field.HoldsSecret && value is not null)
            {
                return PartFor(FieldValues.ToScript(value), settings);
            }
        }

        return message.Type.Name;
    }

    /// <summary>Snapshot tools name files after ids, and would turn several signs into one.</summary>
    private static string Spelled(char character) =>
        character switch
        {
            ' ' => "_",
            '_' or '.' or '-' => $"{character}",
            _ when char.IsAsciiLetterOrDigit(character) => $"{character}",
            > ' ' and <= '~' => FormattableString.Invariant($"0x{(int)character:X2}"),
            _ => VisibleText.Of($"{character}").Trim('<', '>'),
        };
}
