using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds constants and settings.</summary>
internal sealed class SettingBinder(Module module)
{
    private static readonly string[] BuiltIn = ["number", "text", "duration"];

    private readonly Values _values = module.Values;

    public Seq<ConstModel> BindConstants()
    {
        var names = new NameScope(module);
        return module
            .All<ConstDeclaration>()
            .Select(constant =>
            {
                var options = new Options(constant.Options, _values);
                _ = options.Clause;
                options.Finish("a constant");
                return new ConstModel(names.Declare(constant.Name, NameKind.Constant), constant.Doc, Plain(constant.Value));
            })
            .ToSeq();
    }

    /// <summary>A number, a duration, or bytes as text.</summary>
    public Constant Plain(Expression value) =>
        value is not JoinExpression && _values.TryNumber(value) is { } number ? new NumberConstant(number)
        : _values.Resolve(value) is DurationExpression ? new DurationConstant(new TimeSpan(_values.Duration(value) ?? 0))
        : new TextConstant(_values.Bytes(value) ?? "");

    /// <summary>The spec's own settings, then those of its rights, which are named <c>setting.RIGHT</c>.</summary>
    public Seq<SettingModel> BindSettings()
    {
        var names = new NameScope(module);
        IEnumerable<SettingDeclaration> ofRights = module
            .All<RightDeclaration>()
            .SelectMany(right =>
                right.Settings.Select(setting =>
                    setting with
                    {
                        Name = setting.Name with { Text = $"{setting.Name.Text}.{right.Name.Text}" },
                    }
                )
            );
        return module
            .All<SettingDeclaration>()
            .Concat(ofRights)
            .Select(setting => Bind(setting, names.Declare(setting.Name, NameKind.Setting)))
            .ToSeq();
    }

    private SettingModel Bind(SettingDeclaration syntax, string name)
    {
        var options = new Options(syntax.Options, _values);
        var setting = new SettingModel(name, syntax.Doc, SettingKind.Text, "");
        switch (BuiltIn.Contains(syntax.Type.Text) ? syntax.Type.Text : module.Find(syntax.Type, BuiltIn))
        {
            case "number":
                int min = options.Integer("min", int.MinValue, int.MaxValue) ?? 0;
                int max = options.Integer("max", min, int.MaxValue) ?? int.MaxValue;
                setting = setting with
                {
                    Kind = SettingKind.Number,
                    Min = min,
                    Max = max,
                    Default = Printable.Number(_values.Integer(syntax.Default, min, max) ?? 0),
                };
                break;
            case "duration":
                setting = setting with { Kind = SettingKind.Duration, Default = Duration(_values.Duration(syntax.Default) ?? 0) };
                break;
            case "text":
                setting = setting with { IsSecret = options.Flag("secret"), Default = Typed(syntax.Default) };
                break;
            case EnumSymbol { Model: var members }:
                setting = setting with
                {
                    Kind = SettingKind.Enum,
                    Enum = members.Ref,
                    Default = _values.Word(syntax.Default, [.. members.Members.Select(member => member.Name)]) ?? "",
                };
                break;
            case TypeSymbol type:
                setting = setting with { Kind = SettingKind.Message, Message = type.Model.Ref, Default = Typed(syntax.Default) };
                break;
        }

        options.Finish($"the setting '{name}'");
        return setting;
    }

    private static string Duration(long ticks) =>
        ticks % TimeSpan.TicksPerSecond == 0
            ? $"{Printable.Number(ticks / TimeSpan.TicksPerSecond)}s"
            : $"{Printable.Number((decimal)ticks / TimeSpan.TicksPerMillisecond)}ms";

    /// <summary>Bytes as a user would type them.</summary>
    private string Typed(Expression bytes) =>
        string.Concat((_values.Bytes(bytes) ?? "").Select(code => code is < ' ' or > '~' or '<' ? $"<0x{(int)code:X2}>" : code.ToString()));
}
