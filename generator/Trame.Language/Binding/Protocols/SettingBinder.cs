using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds settings.</summary>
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
            "duration" => untyped with { Kind = SettingKind.Duration, Default = AsTyped(_constants.Duration(syntax.Default) ?? default) },
            "text" => untyped with { Kind = SettingKind.Text, IsSecret = options.Flag("secret"), Default = Bytes(syntax.Default) },
            _ => OfNamedType(untyped, syntax),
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

    private SettingModel Number(SettingModel setting, Expression value, OptionReader options)
    {
        int min = options.Integer("min", int.MinValue, int.MaxValue) ?? 0;
        int max = options.Integer("max", min, int.MaxValue) ?? int.MaxValue;
        int number = _constants.Integer(value, min, max) ?? 0;
        return setting with { Kind = SettingKind.Number, Min = min, Max = max, Default = Printable.Number(number) };
    }

    private SettingModel OfNamedType(SettingModel setting, SettingDeclaration syntax) =>
        module.Types.Find(syntax.Type, "number", "text", "duration") switch
        {
            EnumSymbol { Model: var type } => setting with
            {
                Kind = SettingKind.Enum,
                Enum = type.Ref,
                Default = Member(type, syntax.Default),
            },
            MessageSymbol { Model: var type } => setting with
            {
                Kind = SettingKind.Message,
                Message = type.Ref,
                Default = Bytes(syntax.Default),
            },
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
