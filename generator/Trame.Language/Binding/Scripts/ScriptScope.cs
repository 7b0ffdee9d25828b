using Trame.Language.Binding.Expressions;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Scripts;

/// <summary>The names that every scenario and routine of a spec can use.</summary>
internal sealed class ScriptScope
{
    public static readonly string[] Effects = ["read", "write", "destructive"];

    private readonly HashSet<string> _commandNames;
    private readonly Seq<CommandModel> _commands;
    private readonly Dictionary<string, NameKind?> _words = [];

    public ScriptScope(
        Module module,
        Seq<SettingModel> settings,
        Seq<SettingModel> state,
        Seq<CommandModel> commands,
        Seq<RightModel> rights
    )
    {
        Module = module;
        _commands = commands;
        _commandNames = [.. module.All<CommandDeclaration>().Select(command => command.Name.Text)];
        foreach (SettingModel setting in settings)
        {
            Settings[setting.Name] = TypeOf(setting);
        }

        foreach (SettingModel each in state)
        {
            State[each.Name] = each.Count is null ? TypeOf(each) : ExpressionType.ListOf(TypeOf(each));
        }

        List<string> roles = [.. module.All<RoleDeclaration>().Select(role => role.Name.Text)];
        CellFacts = CellTypes.Of(rights, roles, Settings);
        IEnumerable<EnumDeclaration> enums = module.Imports.Append(module).SelectMany(owner => owner.All<EnumDeclaration>());
        AddWords(Effects, kind: null);
        AddWords(enums.SelectMany(type => type.Members).Select(member => member.Name.Text), NameKind.EnumMember);
        AddWords(roles, NameKind.Role);
        AddWords(module.All<RightDeclaration>().Select(right => right.Name.Text), NameKind.Right);
    }

    public Module Module { get; }

    public TypingBudget Budget { get; } = new();

    public Dictionary<string, ExpressionType> Settings { get; } = [];

    /// <summary>What only the device's side may read.</summary>
    public Dictionary<string, ExpressionType> State { get; } = [];

    public Seq<CommandModel> Commands => _commands;

    /// <summary>Whether a message can travel in a carrier, and so be an event.</summary>
    public bool HasAnswerCarrier { get; init; }

    public Dictionary<string, ExpressionType> CellFacts { get; }

    public Dictionary<string, RoutineTypes> Routines { get; } = [];

    public IEnumerable<string> AllNames =>
        [.. Settings.Keys, .. State.Keys, .. _words.Keys, .. _commandNames, .. Module.Types.VisibleNames, .. Module.Constants.Names];

    public bool IsType(string name) => _commandNames.Contains(name) || Module.Types.Knows(name);

    public bool IsCommand(string name) => _commandNames.Contains(name);

    /// <summary>The type of a setting or a state, or null if there is none of that name.</summary>
    public ExpressionType? TypeOfStored(string name) =>
        Settings.TryGetValue(name, out ExpressionType? type) || State.TryGetValue(name, out type) ? type : null;

    /// <summary>A message by its name, or a request by its command's. Null after a mistake, which has been reported.</summary>
    public TypeModel? FindType(Token name)
    {
        if (Module.Types.Knows(name.Text) || !_commandNames.Contains(name.Text))
        {
            return Module.Types.FindMessage(name)?.Model;
        }

        Module.Index.Use(name.Span, NameKind.Command, name.Text);
        return _commands.FirstOrDefault(command => command.Name == name.Text)?.Request;
    }

    /// <summary>A name that stands for itself: a member of any enum, a role, a right or an effect.</summary>
    public BoundLiteral? FindWord(NameExpression name)
    {
        if (!_words.TryGetValue(name.Name, out NameKind? kind))
        {
            return null;
        }

        if (kind is { } declared)
        {
            Module.Index.Use(name.Span, declared, name.Name);
        }

        return Literals.Of(new TextConstant(name.Name)) with
        {
            IsWord = true,
        };
    }

    private static ExpressionType TypeOf(SettingModel setting) =>
        setting switch
        {
            { Kind: SettingKind.Broken } => ExpressionType.Unknown,
            { Kind: SettingKind.Number } => ExpressionType.Number,
            { Kind: SettingKind.Duration } => ExpressionType.Duration,
            { Kind: SettingKind.Flag } => ExpressionType.Flag,
            { Enum: { } members } => ExpressionType.MemberOf(members),
            { Message: { } message } => ExpressionType.MessageOf(message),
            _ => ExpressionType.Text,
        };

    private void AddWords(IEnumerable<string> words, NameKind? kind)
    {
        foreach (string word in words)
        {
            _words[word] = kind;
        }
    }
}
