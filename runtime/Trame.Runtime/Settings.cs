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
        : this(protocol, protocol.Settings.ToDictionary(setting => setting.Name, setting => Parse(setting, setting.Default ?? ""))) { }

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

    /// <summary>Whether the protocol has a setting.</summary>
    public bool Has(string name) => _values.ContainsKey(name);

    /// <summary>A copy with one setting changed, given as a user would type it.</summary>
    /// <exception cref="FormatException">There is no such setting, or the text is not a value of it.</exception>
    public Settings With(string name, string text)
    {
        FieldDescriptor? setting = Protocol.Settings.FirstOrDefault(candidate => candidate.Name == name);
        if (setting is null)
        {
            string suggestion = Spelling.Suggest(name, _values.Keys);
            throw new FormatException($"{Protocol.Name} has no setting '{name}'.{suggestion}");
        }

        var values = new Dictionary<string, object>(_values) { [name] = Parse(setting, text) };
        return new Settings(Protocol, values);
    }

    /// <summary>A whole number.</summary>
    public int GetInteger(string name) => (int)(decimal)this[name];

    /// <summary>A member of an enum, as its generated type.</summary>
    public T GetEnum<T>(string name)
        where T : struct, Enum => (T)Enum.ToObject(typeof(T), ((EnumMember)this[name]).Value);

    /// <summary>A message, as its generated type.</summary>
    public T GetMessage<T>(string name)
        where T : IMessage<T> => (T)((MessageValue)this[name]).ToMessage();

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
                throw new FormatException(FormattableString.Invariant($"expected a whole number from {setting.Min} to {setting.Max}"));
            }

            return value;
        }
        catch (FormatException error)
        {
            throw new FormatException($"Setting '{setting.Name}': {error.Message.TrimEnd('.')}.", error);
        }
    }
}
