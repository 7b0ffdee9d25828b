using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds settings and states, which share their names and most of their types.</summary>
internal sealed class SettingBinder(Module module)
{
    private readonly ConstantReader _constants = module.Constants;
    private readonly NameScope _names = new(module);

    /// <summary>The spec's own settings, then those of its rights, which are named <c>setting.RIGHT</c>.</summary>
    public Seq<SettingModel> BindAll()
    {
        List<SettingModel> settings = [.. module.All<SettingDeclaration>().Select(setting => Bind(setting, setting.Name.Text))];
        foreach (RightDeclaration right in module.All<RightDeclaration>())
        {
            settings.AddRange(right.Settings.Select(setting => Bind(setting, $"{setting.Name.Text}.{right.Name.Text}")));
        }

        return settings.ToSeq();
    }

    public Seq<SettingModel> BindState() => module.All<StateDeclaration>().Select(Bind).ToSeq();

    private static string AsTyped(TimeSpan duration)
    {
        bool isWholeSeconds = duration.Ticks % TimeSpan.TicksPerSecond == 0;
        decimal count = (decimal)duration.Ticks / (isWholeSeconds ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMillisecond);
        return Printable.Number(count) + (isWholeSeconds ? "s" : "ms");
    }

    // A user types a code between angle brackets, so the opening one needs its own code.
    private static string AsTyped(char code) => Printable.IsPrintableAscii(code) && code != '<' ? code.ToString() : $"<0x{(int)code:X2}>";

    private SettingModel Bind(SettingDeclaration syntax, string name)
    {
        _names.Declare(syntax.Name with { Text = name }, NameKind.Setting);
        var options = new OptionReader(syntax.Options, _constants);
        var untyped = new SettingModel(name, syntax.Doc, SettingKind.Broken, Default: "");
        SettingModel setting = syntax.Type.Text switch
        {
            "number" => Number(untyped, syntax.Default, options),
            "text" => OfType(untyped, syntax.Type, syntax.Default) with { IsSecret = options.Flag("secret") },
            _ => OfType(untyped, syntax.Type, syntax.Default),
        };

        if (setting.Kind == SettingKind.Broken)
        {
            _constants.NoteUses(syntax);
            return setting;
        }

        bool isForSimulator = options.Flag("simulator");
        options.Finish($"the setting '{name}'");
        return setting with { IsForSimulator = isForSimulator };
    }

    private SettingModel Bind(StateDeclaration syntax)
    {
        string name = _names.Declare(syntax.Name, NameKind.Setting);
        var options = new OptionReader(syntax.Options, _constants);
        var untyped = new SettingModel(name, syntax.Doc, SettingKind.Broken, Default: "");
        SettingModel state = syntax.Type.Text switch
        {
            "number" => AnyNumber(untyped, syntax.Start, options),
            "bool" => untyped with { Kind = SettingKind.Flag, Default = _constants.Word(syntax.Start, "true", "false") ?? "" },
            _ => OfType(untyped, syntax.Type, syntax.Start),
        };
        if (state.Kind == SettingKind.Broken)
        {
            _constants.NoteUses(syntax);
            return state;
        }

        options.Finish($"the state '{name}'");
        return state with { Count = syntax.Count is { } count ? _constants.Integer(count, 1, Limits.Repetitions + 1) ?? 1 : null };
    }

    private SettingModel AnyNumber(SettingModel state, Expression value, OptionReader options)
    {
        decimal? min = options.Number("min");
        decimal? max = options.Number("max");
        decimal? number = _constants.Number(value);
        if (number < min || number > max)
        {
            _constants.Refuse(value, "a number within its 'min' and its 'max'");
        }

        return state with
        {
            Kind = SettingKind.Number,
            Min = min,
            Max = max,
            Default = Printable.Number(number ?? 0),
        };
    }

    private SettingModel Number(SettingModel setting, Expression value, OptionReader options)
    {
        int min = options.Integer("min", int.MinValue, int.MaxValue) ?? 0;
        int max = options.Integer("max", min, int.MaxValue) ?? int.MaxValue;
        int number = _constants.Integer(value, min, max) ?? 0;
        return setting with { Kind = SettingKind.Number, IsWhole = true, Min = min, Max = max, Default = Printable.Number(number) };
    }

    private SettingModel OfType(SettingModel setting, Token type, Expression value) =>
        type.Text switch
        {
            "duration" => setting with { Kind = SettingKind.Duration, Default = AsTyped(_constants.Duration(value) ?? default) },
            "text" => setting with { Kind = SettingKind.Text, Default = Bytes(value) },
            _ => OfNamedType(setting, type, value),
        };

    private SettingModel OfNamedType(SettingModel setting, Token name, Expression value) =>
        module.Types.Find(name, "number", "text", "duration") switch
        {
            EnumSymbol { Model: var type } => setting with { Kind = SettingKind.Enum, Enum = type.Ref, Default = Member(type, value) },
            MessageSymbol { Model: var type } => setting with { Kind = SettingKind.Message, Message = type.Ref, Default = Bytes(value) },
            _ => setting,
        };

    private string Member(EnumModel type, Expression value)
    {
        if (value is NameExpression name)
        {
            module.Index.UseMember(name.Span, type.Ref, name.Name);
            if (module.Symbols[type.Ref].IsBroken && module.Unknown.IsExcused(name.Name, NameReach.Local))
            {
                return name.Name;
            }
        }

        return _constants.Word(value, [.. type.Members.Select(member => member.Name)]) ?? "";
    }

    private string Bytes(Expression value)
    {
        string bytes = _constants.Bytes(value) ?? "";
        return string.Concat(bytes.Select(AsTyped));
    }
}
