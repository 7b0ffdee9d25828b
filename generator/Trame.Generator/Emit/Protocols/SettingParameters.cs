using Trame.Generator.Naming;
using Trame.Language.Binding;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>The optional parameters through which a caller gives the settings that the procedure needs.</summary>
internal sealed class SettingParameters
{
    private readonly ShortNames _names;
    private readonly List<(SettingModel Setting, string Name)> _parameters;

    /// <param name="model">The spec.</param>
    /// <param name="names">Its names.</param>
    /// <param name="others">The method's other parameters.</param>
    public SettingParameters(ProtocolModel model, ShortNames names, params string[] others)
    {
        var locals = new Identifiers(others);
        _names = names;
        _parameters = [.. model.Addressing.Select(setting => (setting, locals.Local(Casing.Pascal(setting.Name))))];
    }

    public IEnumerable<string> Declarations => _parameters.Select(each => $"{TypeOf(each.Setting)}? {each.Name} = null");

    /// <summary>The expression that makes the runtime's settings from them.</summary>
    public Fragment Settings
    {
        get
        {
            string descriptor = _names.Of(new DescriptorName(_names.Own, DescriptorEmitter.ProtocolField));
            IEnumerable<string> given = _parameters.Select(each => $"({CSharp.String(each.Setting.Name)}, {each.Name})");
            return Fragment.Call("Commands::Calls.Configure", given.Prepend(descriptor));
        }
    }

    public void WriteDocs(CodeWriter code)
    {
        foreach ((SettingModel setting, string name) in _parameters)
        {
            code.ParameterDoc(name, $"{Docs.Or(setting.Doc, $"The setting {setting.Name}.")} By default, the spec's value.");
        }
    }

    private string TypeOf(SettingModel setting) =>
        setting switch
        {
            { Enum: { } members } => _names.Of(_names.Names.Of(members).Type),
            { Message: { } message } => _names.Of(message),
            { Kind: SettingKind.Number } => "int",
            { Kind: SettingKind.Duration } => "System::TimeSpan",
            _ => "string",
        };
}
