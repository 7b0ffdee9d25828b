using Trame.Descriptors;
using Trame.Text;

namespace Trame;

/// <summary>The values of a protocol's settings, each checked against its declaration. Immutable.</summary>
public sealed class Settings
{
    private readonly Dictionary<string, object> _values;

    /// <summary>The defaults of a protocol.</summary>
    /// <exception cref="FormatException">A default of the spec is not a value of its setting.</exception>
    public Settings(ProtocolDescriptor protocol)
        : this(protocol, Declared(protocol).ToDictionary(setting => setting.Name, DefaultOf)) { }

    private Settings(ProtocolDescriptor protocol, Dictionary<string, object> values)
    {
        Protocol = protocol;
        _values = values;
    }

    /// <summary>The protocol that declares them.</summary>
    public ProtocolDescriptor Protocol { get; }

    /// <summary>A setting's value, of the type that its <see cref="FieldKind"/> describes.</summary>
    /// <exception cref="KeyNotFoundException">The protocol has no such setting.</exception>
    public object this[string name] => _values[name];

    /// <summary>Whether the protocol has a setting, or a state, of this name.</summary>
    public bool Has(string name) => _values.ContainsKey(name) || Protocol.PlaceInState(name) is not null;

    /// <summary>A copy with one setting changed, given as a user would type it.</summary>
    /// <remarks>A state that is a list takes values with commas between them, from its start or from the place in <c>name.40</c>.</remarks>
    /// <exception cref="FormatException">There is no such setting, or the text is not a value of it.</exception>
    public Settings With(string name, string text)
    {
        if (Protocol.PlaceInState(name) is { } place)
        {
            return With(place.List, Spliced(place.List, place.Start, text));
        }

        FieldDescriptor? setting = Declared(Protocol).FirstOrDefault(candidate => candidate.Name == name);
        if (setting is null)
        {
            string suggestion = Spelling.Suggest(name, _values.Keys);
            throw new FormatException($"{Protocol.Name} has no setting '{name}'.{suggestion}");
        }

        return With(setting, Parse(setting, text));
    }

    /// <summary>A whole number.</summary>
    public int GetInteger(string name) => (int)(decimal)this[name];

    /// <summary>A member of an enum, as its generated type.</summary>
    public T GetEnum<T>(string name)
        where T : struct, Enum => (T)Enum.ToObject(typeof(T), ((EnumMember)this[name]).Value);

    /// <summary>A message, as its generated type.</summary>
    public T GetMessage<T>(string name)
        where T : IMessage<T> => (T)((MessageValue)this[name]).ToMessage();

    /// <summary>Whether a field of this name takes its value from a setting. A state gives none.</summary>
    internal bool Fills(string field) => Protocol.Settings.Any(setting => setting.Name == field);

    /// <summary>A copy with a value that is known to fit.</summary>
    internal Settings With(FieldDescriptor setting, object value) =>
        new(Protocol, new Dictionary<string, object>(_values) { [setting.Name] = value });

    private static IEnumerable<FieldDescriptor> Declared(ProtocolDescriptor protocol) => protocol.Settings.Concat(protocol.State);

    private static object DefaultOf(FieldDescriptor setting)
    {
        object value = Parse(setting, setting.Default ?? "");
        return setting.Presence == Presence.Repeated ? Enumerable.Repeat<object?>(value, setting.MaxCount).ToArray() : value;
    }

    private static bool Allows(FieldDescriptor setting, decimal number)
    {
        bool isOutOfBounds = number < setting.Min || number > setting.Max;
        bool isBetweenSteps = setting.Step is { } step && number % step != 0;
        return !isOutOfBounds && !isBetweenSteps;
    }

    private static object Parse(FieldDescriptor setting, string text)
    {
        try
        {
            object value = FieldText.Parse(setting, text);
            if (value is decimal number && !Allows(setting, number))
            {
                string kind = setting.Step is null ? "a number" : "a whole number";
                throw new FormatException(FormattableString.Invariant($"expected {kind} from {setting.Min} to {setting.Max}"));
            }

            return value;
        }
        catch (FormatException error)
        {
            throw new FormatException($"Setting '{setting.Name}': {error.Message.TrimEnd('.')}.", error);
        }
    }

    private object?[] Spliced(FieldDescriptor list, int start, string text)
    {
        object[] given = [.. text.Split(',').Select(element => Parse(list, element))];
        if ((long)start + given.Length > list.MaxCount)
        {
            throw new FormatException(FormattableString.Invariant($"Setting '{list.Name}': its places go from 0 to {list.MaxCount - 1}."));
        }

        object?[] elements = [.. (IReadOnlyList<object?>)this[list.Name]];
        given.CopyTo(elements, start);
        return elements;
    }
}
