using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Protocols;

/// <summary>The names that every scenario of a spec can use.</summary>
internal sealed class ScriptScope(Module module, Seq<SettingModel> settings, Seq<CommandModel> commands)
{
    private readonly HashSet<string> _commandNames = [.. module.All<CommandDeclaration>().Select(command => command.Name.Text)];

    public Module Module { get; } = module;

    public HashSet<string> Settings { get; } = [.. settings.Select(setting => setting.Name)];

    /// <summary>Each routine's number of parameters.</summary>
    public Dictionary<string, int> Routines { get; } =
        module
            .All<RoutineDeclaration>()
            .GroupBy(routine => routine.Name.Text)
            .ToDictionary(group => group.Key, group => group.First().Parameters.Count);

    /// <summary>Names that stand for themselves: enum members, roles, rights and effects.</summary>
    public HashSet<string> Words { get; } =
    [
        .. module
            .Imports.Append(module)
            .SelectMany(owner => owner.All<EnumDeclaration>())
            .SelectMany(type => type.Members)
            .Select(member => member.Name.Text),
        .. module
            .All<Declaration>()
            .Where(declaration => declaration is RoleDeclaration or RightDeclaration)
            .Select(declaration => declaration.Name.Text),
        "read",
        "write",
        "destructive",
    ];

    public IEnumerable<string> AllNames =>
        Settings
            .Concat(Words)
            .Concat(_commandNames)
            .Concat(Module.VisibleNames)
            .Concat(Module.All<ConstDeclaration>().Select(constant => constant.Name.Text));

    public bool IsType(string name) => _commandNames.Contains(name) || Module.Knows(name);

    /// <summary>A message by its name, or a request by its command's.</summary>
    public TypeModel? FindType(Token name) =>
        Module.Knows(name.Text) || !_commandNames.Contains(name.Text)
            ? Module.FindMessage(name)?.Model
            : commands.FirstOrDefault(command => command.Name == name.Text)?.Request;
}
