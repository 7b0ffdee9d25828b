using Trame.Generator.Emit.Cases;
using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the class that builds a spec's descriptors. Each static field comes after those that it uses.</summary>
internal sealed class DescriptorEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    public const string ProtocolField = "Protocol";

    public void Write(CasesState cases)
    {
        code.StartGenerated("What the spec declares, as data for tools.");
        code.Block($"internal static partial class {names.Own.Descriptors}", () =>
        {
            var types = new TypeDescriptorEmitter(code, names);
            WriteSection("Enums.", model.Codecs.Enums, types.Write);
            WriteSection("Messages, each with its fields and the conversions to and from untyped values.", model.Codecs.Types, types.Write);
            WriteSection("Rights.", model.Rights, WriteRight);
            WriteSection("Commands, in the order in which a request is tried against them.", model.Commands, WriteCommand);
            code.Comment("The whole protocol.");
            WriteProtocol(cases);
        });
    }

    private static Fragment Quoted(RoleModel role) => CSharp.String(role.Name);

    private static Fragment Pair(string first, string second) => Fragment.Call("new", CSharp.String(first), CSharp.String(second));

    private static Fragment Entry(ClauseTitle title) => Fragment.Spaced($"[{CSharp.String(title.Clause)}] =", CSharp.String(title.Title));

    /// <summary>An empty list differs from none: nobody has the right, or the procedure itself signals the outcome.</summary>
    private static void SetIfMentioned<T>(Initializer facts, string property, Seq<T>? elements, Func<T, Fragment> write)
    {
        if (elements is { } mentioned)
        {
            facts.Set(property, Fragment.Collection(mentioned.Select(write)));
        }
    }

    private static FieldKind KindOf(SettingKind kind) =>
        kind switch
        {
            SettingKind.Number => FieldKind.Number,
            SettingKind.Text => FieldKind.Text,
            SettingKind.Duration => FieldKind.Duration,
            SettingKind.Flag => FieldKind.Flag,
            SettingKind.Enum => FieldKind.Enum,
            _ => FieldKind.Message,
        };

    private void WriteSection<T>(string title, Seq<T> declarations, Action<T> write)
    {
        if (declarations.Count > 0)
        {
            code.Comment(title);
        }

        foreach (T declaration in declarations)
        {
            write(declaration);
            code.Gap();
        }
    }

    private void Declare(string type, string field, Initializer facts, params Fragment[] arguments)
    {
        Fragment construction = Fragment.Call($"internal static readonly Descriptors::{type} {field} = new", arguments);
        code.Line(facts.After(construction) + ";");
    }

    private string FieldOf(CommandModel command) => DescriptorName.OfCommand(names.Own, command.Name).Field;

    private string FieldOfRight(string right) => DescriptorName.OfRight(names.Own, right).Field;

    private void WriteRight(RightModel right)
    {
        var facts = new Initializer();
        facts.SetText("Summary", right.Doc);
        facts.SetText("Clause", right.Clause);
        SetIfMentioned(facts, "Readers", right.Readers, Quoted);
        SetIfMentioned(facts, "Writers", right.Writers, Quoted);
        facts.SetFlag("IsCommon", right.IsCommon);
        facts.SetFlag("AllowsJoker", right.AllowsJoker);
        if (right.Attributes.Count > 0)
        {
            facts.Set("Attributes", "new Collections::Dictionary<string, object>" + Fragment.Braces(right.Attributes.Select(Entry)));
        }

        Declare("RightDescriptor", FieldOfRight(right.Name), facts, CSharp.String(right.Name));
    }

    private Fragment Entry(RightProperty property) =>
        Fragment.Spaced($"[{CSharp.String(property.Name)}] =", new ConstantEmitter(names).Write(property.Value));

    private void WriteCommand(CommandModel command)
    {
        var facts = new Initializer();
        facts.SetText("Summary", command.Doc);
        facts.SetText("Clause", command.Clause);
        if (command.Answer is { } answer)
        {
            facts.Set("Answer", names.DescriptorOf(answer));
        }

        new ConversationEmitter(names).Describe(command, facts);
        SetIfMentioned(facts, "Done", command.Done, ConstantEmitter.ByteString);
        SetIfMentioned(facts, "Refused", command.Refused, ConstantEmitter.ByteString);
        facts.SetFlag("IsLenient", command.IsLenient);
        if (command.Timeout is { } timeout)
        {
            facts.Set("Timeout", ConstantEmitter.Simple(new DurationConstant(timeout)));
        }

        facts.SetList("Unless", command.Unless.Select(value => Pair(value.Setting, value.Member)));
        if (command.Right is { } use)
        {
            facts.Set("Right", FieldOfRight(use.Right));
            facts.Set("Operation", RightsEmitter.OperationOf(use.Access));
        }

        string request = names.DescriptorOf(command.Request.Ref);
        Declare("CommandDescriptor", FieldOf(command), facts, CSharp.String(command.Name), request, $"Commands::Effect.{command.Effect}");
    }

    private void WriteProtocol(CasesState cases)
    {
        var facts = new Initializer();
        facts.SetText("Title", model.Title);
        if (model.Codecs.Fill.Length > 0)
        {
            facts.Set("Fill", ConstantEmitter.ByteString(model.Codecs.Fill));
        }

        SetCarrier(facts, "RequestCarrier", model.RequestCarrier);
        SetCarrier(facts, "AnswerCarrier", model.AnswerCarrier);
        if (model.Delivery is { } delivery)
        {
            facts.Set("Delivery", new ConversationEmitter(names).Describe(delivery));
        }

        facts.SetFlag("MayEcho", model.MayEcho);
        facts.SetFlag("HasCustomProcedure", model.HasCustomProcedure);
        facts.SetText("Prerequisite", model.Prerequisite);
        facts.SetFlag("OmitsCases", cases == CasesState.LeftOut);
        facts.SetList("Types", model.VisibleTypes.Select(names.DescriptorOf));
        facts.SetList("Commands", model.Commands.Select(FieldOf));
        facts.SetList("Settings", model.Settings.Select(Describe));
        facts.SetList("State", model.State.Select(Describe));
        facts.SetList("Roles", model.Roles.Select(Quoted));
        facts.SetList("Rights", model.Rights.Select(right => FieldOfRight(right.Name)));
        SetClauseTitles(facts);
        facts.SetList("Untested", model.Untested.Select(rule => Pair(rule.Clause, rule.Reason)));

        string script = cases == CasesState.Included ? CasesFile.Entry : "static () => new Descriptors::Script([], [], [])";
        Declare("ProtocolDescriptor", ProtocolField, facts, CSharp.String(model.Package), CSharp.String(model.Hash), script);
    }

    private void SetClauseTitles(Initializer facts)
    {
        if (model.ClauseTitles.Count > 0)
        {
            facts.Set("ClauseTitles", "new Collections::Dictionary<string, string>" + Fragment.Braces(model.ClauseTitles.Select(Entry)));
        }
    }

    private void SetCarrier(Initializer facts, string property, CarrierModel? carrier)
    {
        if (carrier is not null)
        {
            facts.Set(property, Fragment.Call("new", names.DescriptorOf(carrier.Frame), CSharp.String(carrier.Field)));
        }
    }

    private Fragment Describe(SettingModel setting)
    {
        var facts = new Initializer();
        facts.SetText("Summary", setting.Doc);
        facts.Set("Default", CSharp.String(setting.Default));
        facts.SetNumber("Min", setting.Min);
        facts.SetNumber("Max", setting.Max);
        facts.SetNumber("Step", setting.IsWhole ? 1 : null);
        if (setting.Count is { } count)
        {
            facts.Set("MinCount", $"{count}");
            facts.Set("MaxCount", $"{count}");
        }

        if (setting.Enum is not null)
        {
            facts.Set("Enum", names.DescriptorOf(setting.Enum));
        }

        if (setting.Message is not null)
        {
            facts.Set("Message", names.DescriptorOf(setting.Message));
        }

        facts.SetFlag("IsSecret", setting.IsSecret);
        facts.SetFlag("IsForSimulator", setting.IsForSimulator);
        return facts.After(TypeDescriptorEmitter.NewField(setting.Name, KindOf(setting.Kind), setting.Count is null ? null : "Repeated"));
    }
}
